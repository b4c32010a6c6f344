-- The server fills it from its settings as it starts.
CREATE TABLE providers (
    id TEXT PRIMARY KEY,
    position BIGINT NOT NULL UNIQUE,
    settings TEXT NOT NULL,
    sealed BLOB NOT NULL
);

-- Google is a provider like the others, also in the history and in what webhooks ask for.
UPDATE events SET kind = replace(kind, 'google.', 'provider.'), detail = 'Google'
    WHERE kind IN ('google.linked', 'google.unlinked');
UPDATE webhooks SET events = replace(events, '"google.', '"provider.');

-- Schemas 1 and 2 knew no other provider. No text of a user's matches, since its quotes are escaped.
UPDATE sessions SET authentication = replace(replace(authentication,
    '"methods":["google"', '"methods":["upstream"'), '"methods":["email","google"', '"methods":["email","upstream"')
    WHERE authentication LIKE '%"methods":[%"google"%';
UPDATE grants SET terms = replace(replace(terms,
    '"methods":["google"', '"methods":["upstream"'), '"methods":["email","google"', '"methods":["email","upstream"')
    WHERE terms LIKE '%"methods":[%"google"%';
UPDATE attempts SET attempt = replace(replace(attempt,
    '"methods":["google"', '"methods":["upstream"'), '"methods":["email","google"', '"methods":["email","upstream"')
    WHERE attempt LIKE '%"methods":[%"google"%';
UPDATE attempts SET attempt = replace(replace(attempt, '"google":{"user_id"', '"linking":{"user_id"'),
    '"profile":{"issuer"', '"arrival":{"provider":"google","issuer"');
UPDATE links SET purpose = replace(replace(purpose, '{"confirm_google":', '{"confirm_upstream":'),
    '"profile":{"issuer"', '"arrival":{"provider":"google","issuer"')
    WHERE purpose LIKE '{"confirm_google":%';

-- An event's detail was English, and becomes JSON.
UPDATE events SET detail = CASE
    WHEN kind = 'session.signed_in' THEN json_object('signed_in_by', json((
        SELECT json_group_array(json(CASE
            WHEN value IN ('password', 'mailed link', 'code', 'passkey') THEN json_quote(replace(value, ' ', '_'))
            ELSE json_object('provider', value) END) ORDER BY key)
        FROM json_each('[' || replace(json_quote(detail), ' and ', '","') || ']'))))
    WHEN kind = 'session.sign_in_failed' AND detail LIKE 'the password was right%' THEN '"right_but_disabled"'
    WHEN kind LIKE 'user.email_change%' AND detail LIKE 'from % to %' THEN json_object('moved', json_object(
        'from', substr(detail, 6, instr(detail, ' to ') - 6), 'to', substr(detail, instr(detail, ' to ') + 4)))
    WHEN kind = 'user.name_changed' THEN json_object('earlier_name', detail)
    WHEN kind LIKE 'recovery.%' AND detail LIKE 'lost %' THEN json_object('lost', substr(detail, 6))
    WHEN kind = 'consent.given' AND detail <> ''
        THEN json_object('allowed', json('[' || replace(json_quote(detail), ' ', '","') || ']'))
    WHEN kind = 'consent.given' THEN '{"allowed":[]}'
    ELSE json_object('text', detail) END
    WHERE detail IS NOT NULL;
