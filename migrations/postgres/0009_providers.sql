-- Every link so far is Google's. Another provider may give no address.
ALTER TABLE identities
    ADD COLUMN provider TEXT NOT NULL DEFAULT 'google',
    ALTER COLUMN email DROP NOT NULL,
    DROP CONSTRAINT identities_pkey,
    ADD PRIMARY KEY (issuer, subject, provider);

-- The provider that first used the kept links of each name. No other issuer inherits them.
CREATE TABLE kept_providers (
    name TEXT PRIMARY KEY,
    provider TEXT NOT NULL,
    issuer TEXT NOT NULL
);
