-- Every link so far is Google's. Another provider may give no address.
CREATE TABLE upstream_identities (
    issuer TEXT NOT NULL,
    subject TEXT NOT NULL,
    user_id TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    email TEXT,
    created_at BIGINT NOT NULL,
    provider TEXT NOT NULL DEFAULT 'google',
    PRIMARY KEY (issuer, subject, provider)
);
INSERT INTO upstream_identities (issuer, subject, user_id, email, created_at)
    SELECT issuer, subject, user_id, email, created_at FROM identities;
DROP TABLE identities;
ALTER TABLE upstream_identities RENAME TO identities;
CREATE INDEX identities_by_user ON identities (user_id);

-- The provider that first used the kept links of each name. No other issuer inherits them.
CREATE TABLE kept_providers (
    name TEXT PRIMARY KEY,
    provider TEXT NOT NULL,
    issuer TEXT NOT NULL
);
