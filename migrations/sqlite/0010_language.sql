-- The language of a user's notices, and whether they picked it or a browser asked for it.
ALTER TABLE users ADD COLUMN language TEXT;
ALTER TABLE users ADD COLUMN language_chosen BOOLEAN NOT NULL DEFAULT FALSE;
