packages:
  - packages/*
  - fixtures
