-- A name is now found without its accents and apostrophes. SQL cannot make such a key, so these are
-- left empty, and `Store::open` fills them in.
UPDATE users SET name_key = '' WHERE length(name) <> length(CAST(name AS BLOB)) OR name LIKE '%''%';

-- `user secure` brings such an address back no more, and support still finds the account by it.
ALTER TABLE past_addresses ADD COLUMN is_given_up BOOLEAN NOT NULL DEFAULT FALSE;
