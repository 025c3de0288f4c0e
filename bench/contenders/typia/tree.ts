import typia, { type tags } from 'typia'

interface Tree {
  id: number & tags.Type<'int32'> & tags.Minimum<1>
  label: string
  children: Tree[]
}

export const tree = typia.createAssert<Tree>()
