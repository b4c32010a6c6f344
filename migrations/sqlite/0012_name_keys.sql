-- A name is now found without its accents and apostrophes. SQL cannot make such a key, so these are
-- left empty, and `Store::open` fills them in.
UPDATE users SET name_key = '' WHERE length(name) <> length(CAST(name AS BLOB)) OR name LIKE '%''%';
