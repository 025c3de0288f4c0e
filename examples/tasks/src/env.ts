import { parse } from 'tersetype'

export const env = parse(
  process.env,
  '~{PORT: i(0..65535) = 3000, HOST: hostname | ip = "127.0.0.1", MAX_TASKS: i(1..) = 1000}',
)
