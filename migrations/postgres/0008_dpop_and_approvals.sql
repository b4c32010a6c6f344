-- The key that a public client's refresh tokens need.
ALTER TABLE grants ADD COLUMN key_binding TEXT;

-- The evidence outlasts its grant, whose id it has, and its client.
CREATE TABLE approvals (
    id TEXT COLLATE "C" PRIMARY KEY,
    user_id TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    client_id TEXT NOT NULL,
    client_name TEXT NOT NULL,
    details TEXT NOT NULL,
    evidence TEXT NOT NULL,
    approved_at BIGINT NOT NULL,
    spent_at BIGINT,
    expires_at BIGINT NOT NULL
);
CREATE INDEX approvals_by_user ON approvals (user_id, id);
CREATE INDEX approvals_by_expiry ON approvals (expires_at);
