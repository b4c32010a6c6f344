-- The server fills it from its settings as it starts.
CREATE TABLE providers (
    id TEXT COLLATE "C" PRIMARY KEY,
    position BIGINT NOT NULL UNIQUE,
    settings TEXT NOT NULL,
    sealed BYTEA NOT NULL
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
    WHEN kind = 'session.signed_in' THEN json_build_object('signed_in_by', (
        SELECT json_agg(CASE
            WHEN word IN ('password', 'mailed link', 'code', 'passkey') THEN to_json(replace(word, ' ', '_'))
            ELSE json_build_object('provider', word) END ORDER BY place)
        FROM unnest(string_to_array(detail, ' and ')) WITH ORDINALITY AS steps (word, place)))
    WHEN kind = 'session.sign_in_failed' AND detail LIKE 'the password was right%' THEN '"right_but_disabled"'::json
    WHEN kind LIKE 'user.email_change%' AND detail LIKE 'from % to %' THEN json_build_object('moved', json_build_object(
        'from', substr(detail, 6, strpos(detail, ' to ') - 6), 'to', substr(detail, strpos(detail, ' to ') + 4)))
    WHEN kind = 'user.name_changed' THEN json_build_object('earlier_name', detail)
    WHEN kind LIKE 'recovery.%' AND detail LIKE 'lost %' THEN json_build_object('lost', substr(detail, 6))
    WHEN kind = 'consent.given' THEN json_build_object('allowed', string_to_array(detail, ' '))
    ELSE json_build_object('text', detail) END::text
    WHERE detail IS NOT NULL;
