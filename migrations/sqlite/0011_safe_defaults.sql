-- Mail to a former address has no power, and a notice of schema 2 becomes one like any other.
DELETE FROM links WHERE kind = '/undo-email-change';
UPDATE links SET purpose = '"report"' WHERE purpose = '"not_me"';
