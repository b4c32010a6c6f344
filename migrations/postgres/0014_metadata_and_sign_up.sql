-- JSON objects. NULL is an empty one.
ALTER TABLE users ADD COLUMN metadata TEXT;
ALTER TABLE users ADD COLUMN private_metadata TEXT;

-- A JSON list. A key without one may do everything.
ALTER TABLE admin_keys ADD COLUMN scopes TEXT;

CREATE TABLE waitlist (
    id TEXT PRIMARY KEY,
    email TEXT NOT NULL UNIQUE,
    -- An entry outlasts its client.
    client_id TEXT,
    language TEXT,
    created_at BIGINT NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE INDEX waitlist_by_expiry ON waitlist (expires_at);

-- A JSON list of versions, each with its time.
ALTER TABLE users ADD COLUMN accepted_terms TEXT;
