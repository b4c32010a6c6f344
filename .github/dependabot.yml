version: 2

updates:
  - package-ecosystem: cargo
    directory: /
    schedule:
      interval: weekly
    groups:
      compatible:
        update-types: [minor, patch]

  - package-ecosystem: npm
    directories: [/, /tests/clients, /tests/deploy, /tests/generated]
    schedule:
      interval: weekly
    groups:
      compatible:
        update-types: [minor, patch]

  - package-ecosystem: pip
    directories: [/.ci, /tests/deploy, /tests/generated]
    schedule:
      interval: monthly
    groups:
      test-tools:
        patterns: ["*"]

  - package-ecosystem: docker
    directory: /
    schedule:
      interval: weekly

  - package-ecosystem: docker-compose
    directory: /
    schedule:
      interval: weekly
    ignore:
      # A new major version cannot open the old data folder.
      - dependency-name: postgres
        update-types: ["version-update:semver-major"]

  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
