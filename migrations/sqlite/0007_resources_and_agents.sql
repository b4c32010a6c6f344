CREATE TABLE resources (
    id TEXT PRIMARY KEY,
    url TEXT NOT NULL,
    settings TEXT NOT NULL,
    created_at BIGINT NOT NULL
);

-- By a resource's address, the scopes of it that were allowed.
ALTER TABLE consents ADD COLUMN resources TEXT NOT NULL DEFAULT '{}';
ALTER TABLE consents ADD COLUMN last_used_at BIGINT;

-- Only a dynamic client has these.
ALTER TABLE clients ADD COLUMN last_used_at BIGINT;
ALTER TABLE clients ADD COLUMN expires_at BIGINT;
CREATE INDEX clients_by_expiry ON clients (expires_at);
CREATE INDEX clients_never_used ON clients (expires_at)
    WHERE expires_at IS NOT NULL AND last_used_at IS NULL;

-- A client's metadata document and its keys, as last fetched.
CREATE TABLE fetched_documents (
    client_id TEXT NOT NULL REFERENCES clients ON DELETE CASCADE,
    kind TEXT NOT NULL,
    url TEXT NOT NULL,
    body TEXT NOT NULL,
    fetched_at BIGINT NOT NULL,
    fresh_until BIGINT NOT NULL,
    PRIMARY KEY (client_id, kind)
);

-- Once one is approved, a grant has its digest as its code.
CREATE TABLE device_requests (
    digest BLOB PRIMARY KEY,
    user_code TEXT NOT NULL UNIQUE,
    client_id TEXT NOT NULL REFERENCES clients ON DELETE CASCADE,
    request TEXT NOT NULL,
    state TEXT NOT NULL,
    poll_seconds BIGINT NOT NULL,
    polled_at BIGINT,
    created_at BIGINT NOT NULL,
    expires_at BIGINT NOT NULL
);
CREATE INDEX device_requests_by_client ON device_requests (client_id);
CREATE INDEX device_requests_by_expiry ON device_requests (expires_at);
