-- The key that a public client's refresh tokens need.
ALTER TABLE grants ADD COLUMN key_binding TEXT;
