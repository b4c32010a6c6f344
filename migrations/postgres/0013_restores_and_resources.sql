-- Its one row says that this database is a backup on which no server has started yet. A backup of
-- an older schema has the table already.
CREATE TABLE IF NOT EXISTS backup_mark (
    id BIGINT PRIMARY KEY,
    taken_at BIGINT NOT NULL,
    access_ended BOOLEAN NOT NULL
);
