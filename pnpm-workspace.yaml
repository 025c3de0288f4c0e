packages:
  - packages/*
  - fixtures
  - fixtures/types
  - fixtures/projects
