//! An export from each system, imported with no flag, and what then happens to each of its users.

use super::{exports::*, *};

const REAL: &str = "pl\u{fc}m tractor \u{fb01}fteen oboe";
/// RFC 6238's own seed.
const SEED: &str = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";
/// The name and roles of the user whose address starts so.
async fn profile(world: &World, name: &str) -> Vec<String> {
    let query = format!("SELECT name, roles FROM users WHERE email LIKE '{name}@%'");
    world.database.rows(&query).await.concat()
}

async fn kept(world: &World) -> Vec<String> {
    world.database.rows("SELECT provider, subject FROM kept_identities").await.concat()
}

#[tokio::test]
async fn auth0() {
    let files = "auth0-hashes.ndjson auth0-users.csv auth0-mfa.ndjson";
    let users = [
        ("plain", "auth0|66aa00000000000000000a01", In),
        ("altid", "auth0|legacy-7", In),
        ("unverified", "a03", Unverified),
        ("blocked", "a04", Disabled),
        ("totp", "a05", Code(SEED)),
        ("sms", "a06", LostFactor),
        ("google", "google-oauth2|100000000000000000011", Meets::Google(11)),
        ("github", "github|9000011", NoPassword),
    ];
    let world = Move::from("auth0", files, "correct horse").gives(&users).await;
    assert_eq!(profile(&world, "plain").await, ["Niamh O'Dowd", "[]"]);
    assert_eq!(kept(&world).await, ["github", "9000011"]);
}

#[tokio::test]
async fn auth0s_hashes_alone_give_the_ids_that_apps_know() {
    let world = World::new().await;
    let alone = run(&world, "auth0-hashes.ndjson", &[ASSUMED]).await;
    assert!(alone.succeeded && alone.err.contains("an export from Auth0"), "{alone:?}");
    let ids = world.database.rows("SELECT id FROM users WHERE email_verified AND email < 'b' OR email LIKE 'p%' ORDER BY email").await;
    assert_eq!(ids.concat(), ["auth0|legacy-7", "auth0|66aa00000000000000000a01"]);
    assert!(signs_in(&world, "altid@auth0.example.test", "correct horse").await);

    world.database.execute("DELETE FROM users").await;
    run(&world, "auth0-hashes.ndjson", &["--id-field", "_id", ASSUMED]).await.ok();
    assert_eq!(world.database.count("users WHERE id LIKE '66aa%'").await, 6);
}

#[tokio::test]
async fn clerk() {
    let refused = run(&World::unstarted(&[]).await, "clerk.csv", &[ASSUMED]).await;
    refused.fails_with("line 7: the password is a hash of the kind md5");
    let users = [
        ("plain", "user_2fixture01", In),
        ("unverified", "02", Unverified),
        ("totp", "03", Code(SEED)),
        ("pbkdf2", "04", In),
        ("firebase", "05", InWith("user1password")),
        ("md5", "06", NoPassword),
    ];
    // The last two flags are what an earlier release needed.
    let flags = [
        ASSUMED,
        "--drop-unusable-hashes",
        "--email-field=primary_email_address",
        "--password-field=password_digest",
    ];
    for flags in [&flags[..2], &flags] {
        let world =
            Move { flags, ..Move::from("clerk", "clerk.csv", "correct horse") }.gives(&users).await;
        assert_eq!(profile(&world, "plain").await, ["Zoë Adeyemi", "[]"]);
    }
}

#[tokio::test]
async fn supabase() {
    let files = "supabase-factors.csv supabase-users.csv supabase-identities.csv";
    let users = [
        ("plain", "5d0c1e6a-0000-4000-8000-000000000001", In),
        ("unconfirmed", "02", Unverified),
        ("banned", "03", Disabled),
        ("wasbanned", "04", In),
        ("deleted", "05", Disabled),
        ("totp", "06", Code(SEED)),
        ("encrypted", "07", LostFactor),
        ("pending", "08", In),
        ("google", "09", Meets::Google(12)),
    ];
    let world = Move::from("supabase", files, "correct horse").gives(&users).await;
    assert_eq!(profile(&world, "plain").await, ["Ines Kovač", "[]"]);
    assert_eq!(kept(&world).await, ["github", "9000012"]);
}

#[tokio::test]
async fn firebase() {
    let without = run(&World::unstarted(&[]).await, "firebase.json", &["--skip-invalid"]).await;
    without.fails_with("Password hash parameters");
    let users = [
        ("plain", "FixtureFirebaseUid0000000001", In),
        ("unverified", "02", Unverified),
        ("disabled", "03", Disabled),
        ("google", "04", Meets::Google(13)),
        ("sms", "06", LostFactor),
    ];
    let flags =
        ["--hash-config", &export("firebase-hash-config.txt"), "--assume=no-second-factors"];
    for (file, flags, users) in
        [("firebase.json", &flags[..2], &users[..]), ("firebase.csv", &flags, &users[..4])]
    {
        let world =
            Move { flags, ..Move::from("firebase", file, "user1password") }.gives(users).await;
        assert_eq!(profile(&world, "plain").await, ["Åsa Ferreira", "[]"]);
        assert_eq!(kept(&world).await, ["github", "9000013"]);
    }
}

#[tokio::test]
async fn keycloak() {
    let users = [
        ("plain", "0c7e5b2a-0000-4000-8000-000000000001", In),
        ("sha512", "02", InWith("testpassword")),
        ("argon2", "03", InWith("iceberg")),
        ("unverified", "04", Unverified),
        ("disabled", "05", Disabled),
        ("totp", "06", Code(SEED)),
        ("eight", "07", LostFactor),
        ("webauthn", "08", LostFactor),
        ("temporary", "09", NoPassword),
        ("mustverify", "10", Unverified),
        ("google", "11", Meets::Google(14)),
    ];
    let world = Move::from("keycloak", "keycloak-realm.json keycloak-users-0.json", "password")
        .gives(&users)
        .await;
    assert_eq!(profile(&world, "plain").await, ["Mei Sørensen", r#"["auditor"]"#]);

    let users = std::fs::read_to_string(export("keycloak-users-0.json")).unwrap();
    let master = world.file("master-users-0.json", users.replace("\"shop\"", "\"master\""));
    run(&world, "keycloak-realm.json", &[&master, "--skip-invalid"]).await.fails_with("one realm");
}

#[tokio::test]
async fn better_auth() {
    let files = "better-auth-user.csv better-auth-account.csv better-auth-twofactor.csv";
    let users = [
        // It hashes the password in NFKC, where the ligature is two letters.
        ("plain", "FFh0NoBWUwRvgmThoBcILhrCMPMdoj9G", InWith("plu\u{308}m tractor fifteen oboe")),
        ("unverified", "YmKE", Unverified),
        ("banned", "dNEt", Disabled),
        ("wasbanned", "bZQt", In),
        ("totp", "sG03", LostFactor),
        ("google", "JEJn", Meets::Google(2)),
        ("github", "nkz4", NoPassword),
    ];
    let world = Move::from("better-auth", files, REAL).gives(&users).await;
    assert_eq!(kept(&world).await, ["github", "9000002"]);
}

#[tokio::test]
async fn auth_js() {
    // Its adapters verify no user who comes by Google.
    let users = [
        ("email", "1", NoPassword),
        ("google", "2", Meets::Google(3)),
        ("github", "3", NoPassword),
    ];
    let world =
        Move::from("authjs", "authjs-accounts.csv authjs-users.csv", "").gives(&users).await;
    assert_eq!(world.database.rows("SELECT id FROM users WHERE NOT email_verified").await, [["3"]]);
    assert_eq!(kept(&world).await, ["github", "9000003"]);
}

#[tokio::test]
async fn django() {
    let usual = [
        ("pbkdf2", "1", In),
        ("pbkdf2_sha1", "2", In),
        ("argon2", "3", In),
        ("bcrypt_sha256", "4", In),
        ("bcrypt", "5", In),
    ];
    let newest = [
        ("scrypt", "6", In),
        ("md5", "7", NoPassword),
        ("inactive", "8", Disabled),
        ("unusable", "9", NoPassword),
        ("superuser", "10", In),
    ];
    let flags = &["--drop-unusable-hashes"];
    let world = Move { flags, ..Move::from("django", "django.json", REAL) }
        .gives(&[usual, newest].concat())
        .await;
    assert_eq!(profile(&world, "superuser").await, ["superuser", "[]"]);
}

#[tokio::test]
async fn django_as_debian_has_it() {
    let users = [
        ("pbkdf2", "1", In),
        ("pbkdf2_sha1", "2", In),
        ("argon2", "3", In),
        ("bcrypt_sha256", "4", In),
        ("bcrypt", "5", In),
        ("md5", "6", NoPassword),
        ("sha1", "7", NoPassword),
        ("unsalted_sha1", "8", NoPassword),
        ("unsalted_md5", "9", NoPassword),
        ("crypt", "10", NoPassword),
        ("inactive", "11", Disabled),
        ("unusable", "12", NoPassword),
        ("superuser", "13", In),
    ];
    let (flags, domain) = (&["--drop-unusable-hashes"], "django-debian");
    Move { flags, domain, ..Move::from("django", "django-debian.json", REAL) }.gives(&users).await;
}

#[tokio::test]
async fn django_with_allauth_and_django_otp() {
    let users = [
        ("verified", "1", In),
        ("unverified", "2", Unverified),
        ("google", "3", Meets::Google(1)),
        ("github", "4", NoPassword),
        ("totp", "5", Code("VBTMEHKDKGJRQPGU3XKFCZNYTY3G7BCG")),
        ("otp", "6", Code("Q24EVMCZ65HNLOKTZWWTWFBRMD6CHX6W")),
        ("pending", "7", In),
    ];
    Move { domain: "django-allauth", ..Move::from("django", "django-allauth.json", REAL) }
        .gives(&users)
        .await;
}

#[tokio::test]
async fn a_ban_in_another_of_djangos_models_is_noticed_and_can_be_mapped() {
    let world = World::unstarted(&[]).await;
    let user = |pk: u32| json!({ "model": "shop.customer", "pk": pk, "fields": { "email": format!("u{pk}@x.test"), "password": "!", "last_login": null } });
    let other = |model, fields| json!({ "model": model, "pk": 1, "fields": fields });
    let dump = json!([
        other("shop.order", json!({ "user": 1, "status": "deleted" })),
        other("shop.profile", json!({ "user": 2, "is_banned": true })),
        user(1),
        user(2),
    ]);
    import(&world, dump.to_string(), &[]).await.fails_with("\"profile.is_banned\": ");
    let flags = ["--disabled-field=profile.is_banned", "--ignore-field=order,profile.user"];
    import(&world, dump.to_string(), &flags).await.ok();
    assert_eq!(world.database.rows("SELECT id FROM users WHERE disabled").await, [["2"]]);
}

#[tokio::test]
async fn laravel() {
    let users = [
        ("plain", "1", In),
        ("unverified", "2", Unverified),
        ("deleted", "3", Disabled),
        ("fortify", "4", LostFactor),
        ("google", "5", Meets::Google(15)),
    ];
    Move::from("laravel", "laravel.csv", "correct horse").gives(&users).await;

    // Many Laravel apps have the column and never verify anyone.
    let flags = ["--ignore-field", "email_verified_at", "--dry-run", "--json"];
    let summary = run(&World::unstarted(&[]).await, "laravel.csv", &flags).await.json();
    assert_eq!([&summary["verified"], &summary["disabled"]], [5, 2]);
}

#[tokio::test]
async fn asp_net() {
    let users = [
        ("v2", "035475f3-f986-43d1-a3f2-0c0ae225cce0", In),
        ("v3", "1e63", In),
        ("unconfirmed", "6c03", Unverified),
        ("locked", "fd4c", Disabled),
        ("waslocked", "3fc4", In),
        ("totp", "14a3", Code("MEDYPJM7GTQDQPWSEVNMS72TU5EVVHXC")),
        ("sms", "dcbd", LostFactor),
        ("keyonly", "7f39", In),
        ("google", "5dd4", Meets::Google(4)),
    ];
    Move::from("aspnet", "aspnet-users.csv aspnet-logins.csv aspnet-tokens.csv", REAL)
        .gives(&users)
        .await;
}

#[tokio::test]
async fn headers_in_capitals_import_like_any_others() {
    let world = World::unstarted(&[]).await;
    for files in [
        "aspnet-users.csv aspnet-logins.csv aspnet-tokens.csv",
        "supabase-users.csv supabase-identities.csv supabase-factors.csv",
        "better-auth-user.csv better-auth-account.csv better-auth-twofactor.csv",
        "authjs-users.csv authjs-accounts.csv",
        "auth0-users.csv",
        "laravel.csv",
    ] {
        let in_capitals = |name| {
            let text = std::fs::read_to_string(export(name)).unwrap();
            let (header, rows) = text.split_once('\n').unwrap();
            world.file(name, format!("{}\n{rows}", header.to_uppercase()))
        };
        let copies: Vec<_> = files.split(' ').map(in_capitals).collect();
        let mut arguments = vec!["user", "import", "--dry-run"];
        arguments.extend(copies.iter().map(String::as_str));
        let usual = run(&world, files, &["--dry-run"]).await;
        assert_eq!(world.run(&arguments).await.ok(), usual.ok(), "{files}");
    }
}
