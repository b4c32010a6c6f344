-- A name is now found without its accents and apostrophes. SQL cannot make such a key, so these are
-- left empty, and `Store::open` fills them in.
UPDATE users SET name_key = '' WHERE char_length(name) <> octet_length(name) OR name LIKE '%''%';
