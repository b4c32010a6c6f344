-- Its one row says that this database is a backup on which no server has started yet. A backup of
-- an older schema has the table already.
CREATE TABLE IF NOT EXISTS backup_mark (
    id BIGINT PRIMARY KEY,
    taken_at BIGINT NOT NULL,
    access_ended BOOLEAN NOT NULL
);

-- A resource with no level of its own takes that of its apps. `pwd` was stored as the default.
UPDATE resources SET settings = replace(settings, ',"min_acr":"pwd"', '');

CREATE TABLE barred_hosts (
    host TEXT PRIMARY KEY,
    created_at BIGINT NOT NULL
);
