-- Links that an import brought for a provider that is not set up. They sign nobody in.
CREATE TABLE kept_identities (
    provider TEXT NOT NULL,
    subject TEXT NOT NULL,
    user_id TEXT NOT NULL REFERENCES users ON DELETE CASCADE,
    created_at BIGINT NOT NULL,
    PRIMARY KEY (provider, subject)
);
CREATE INDEX kept_identities_by_user ON kept_identities (user_id);
