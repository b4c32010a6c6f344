//! Passwords that another system hashed.

use super::*;

#[tokio::test]
async fn an_old_password_works_exactly_as_it_did_and_is_upgraded_where_that_changes_nothing() {
    let world = World::with(&[("LIMIT_WRONG_PASSWORDS", "99/1h")]).await;
    let user = |id: &str, hash: &str| json!({ "_id": id, "email": format!("{id}@x.test"), "password": hash });
    let users = [
        user("horse", HORSE),
        user("php", &HORSE.replace("$2b$", "$2y$")),
        user("umlauts", UMLAUTS),
        user("long", LONG),
    ];
    import(&world, lines(&users), &[]).await.ok();
    let a = |count| "a".repeat(count);
    for _before_and_after_the_upgrade in 0..2 {
        for (id, password, works) in [
            ("horse", "correct horse ".to_owned(), false),
            ("horse", "correct horse".into(), true),
            ("php", "correct horse".into(), true),
            ("umlauts", "pa\u{308}sswo\u{308}rd".into(), false),
            ("umlauts", "p\u{e4}ssw\u{f6}rd".into(), true),
            ("long", a(300), true),
            ("long", a(72), true),
            ("long", a(72) + "other tail", true),
            ("long", a(71), false),
        ] {
            assert_eq!(
                signs_in(&world, &format!("{id}@x.test"), &password).await,
                works,
                "{id} {password}"
            );
        }
    }
    let kinds = world
        .database
        .rows("SELECT substr(password_hash, 1, 4) FROM users ORDER BY id")
        .await
        .concat();
    assert_eq!(kinds, ["$arg", "$2b$", "$arg", "$arg"]);
    let browser = world.browser();
    browser.try_password("horse@x.test", "correct horse").await;
    assert_eq!(claims(&world.app.sign_in(&browser, "", &[]).await.id)["sub"], "horse");
}

#[tokio::test]
async fn argon2_hashes_of_any_variant_and_cost_work() {
    use argon2::{Algorithm, Argon2, Params, Version, password_hash::PasswordHasher};
    let world = World::with(&DEFAULT_COST).await;
    for algorithm in [Algorithm::Argon2i, Algorithm::Argon2id] {
        let argon2 =
            Argon2::new(algorithm, Version::V0x13, Params::new(4096, 3, 4, Some(24)).unwrap());
        let hash = argon2
            .hash_password_with_salt("ﬁve words".as_bytes(), b"some salt")
            .unwrap()
            .to_string();
        let email = format!("{algorithm}@x.test");
        import(&world, format!("id,email,password\n{algorithm},{email},\"{hash}\""), &[])
            .await
            .ok();
        for _before_and_after_the_upgrade in 0..2 {
            assert!(
                !signs_in(&world, &email, "five words").await
                    && signs_in(&world, &email, "ﬁve words").await
            );
        }
    }
    assert_eq!(
        world.database.count("users WHERE password_hash LIKE '$argon2id$v=19$m=19456,%'").await,
        2
    );
}

/// Each password with a hash that its system's own tests publish.
const VECTORS: [(&str, &str); 5] = [
    // Django, `tests/auth_tests/test_hashers.py`.
    ("lètmein", "pbkdf2_sha256$1000000$seasalt$r1uLUxoxpP2Ued/qxvmje7UH9PUJBkRrvf9gGPL7Cps="),
    // ASP.NET Core, `PasswordHasherTest.cs`.
    ("my password", "AAABAgMEBQYHCAkKCwwNDg+ukCEMDf0yyQ29NYubggHIVY0sdEUfdyeM+E1LtH1uJg=="),
    (
        "my password",
        "AQAAAAEAACcQAAAAEAABAgMEBQYHCAkKCwwNDg+yWU7rLgUwPZb1Itsmra7cbxw2EFpwpVFIEtP+JIuUEw==",
    ),
    ("my password", "AQAAAAIAAAAyAAAAEOMwvh3+FZxqkdMBz2ekgGhwQ4B6pZWND6zgESBuWiHw"),
    // supabase/auth.
    (
        "mytestpassword",
        "$fbscrypt$v=1,n=14,r=8,p=1,ss=Bw==,sk=ou9tdYTGyYm8kuR6Dt0Bp0kDuAYoXrK16mbZO4yGwAn3oLspjnN0/c41v8xZnO1n14J3MjKj1b2g6AUCAlFwMw==\
         $C0sHCg9ek77hsg==$zKVTMvnWVw5BBOZNUdnsalx4c4c7y/w7IS5p6Ut2+CfEFFlz37J9huyQfov4iizN8dbjvEJlM5tQaJP84+hfTw==",
    ),
];

#[tokio::test]
async fn published_vectors_work_as_typed_and_after_a_move_and_become_argon2id() {
    let world = World::new().await;
    for (password, hash) in VECTORS {
        let user = json!({ "id": "1", "email": ADA, "password": hash });
        let first = import(&world, user.to_string(), &[]).await;
        let stored = world.run(&["user", "export"]).await.ok().to_owned();
        assert!(!(first.err + &stored).contains("ou9tdYTG"), "the signer key is kept or shown");
        world.database.execute("DELETE FROM users").await;
        import(&world, stored, &[]).await.ok();

        assert!(!signs_in(&world, ADA, &password.to_uppercase()).await, "{hash}");
        assert!(signs_in(&world, ADA, password).await, "{hash}");
        assert_eq!(world.database.count("users WHERE password_hash LIKE '$argon2id$%'").await, 1);
        assert!(signs_in(&world, ADA, password).await, "{hash}");
        world.database.execute("DELETE FROM users").await;
    }
}

#[tokio::test]
async fn a_hash_that_is_too_costly_too_short_or_of_another_kind_is_refused_by_name() {
    let world = World::unstarted(&[]).await;
    let key = "r1uLUxoxpP2Ued/qxvmje7UH9PUJBkRrvf9gGPL7Cps=";
    let cases = [
        (format!("pbkdf2_sha256$4000001$salt${key}"), "at most 4,000,000 rounds"),
        (format!("pbkdf2_sha1$2000001$salt${key}"), "at most 4,000,000 rounds"),
        (format!("pbkdf2_sha256$0$salt${key}"), "the PBKDF2 hash is damaged"),
        ("pbkdf2_sha256$1000$salt$".to_owned(), "16 to 128 bytes"),
        (format!("scrypt$524288$salt$8$1${key}"), "at most 256 MiB"),
        (format!("scrypt$262144$salt$8$5${key}"), "1 GiB over all lanes"),
        (format!("scrypt$1000$salt$8$1${key}"), "the scrypt hash is damaged"),
        (format!("bcrypt_sha256${}", HORSE.replace("$04$", "$16$")), "cost must be 4 to 15"),
        ("AQAAAAIAAAAy/////+Mwvh3+".to_owned(), "the ASP.NET Identity hash is damaged"),
        ("$P$B1234567890123456789012345678901".to_owned(), "of the kind phpass"),
        (format!("md5$salt${}", "a".repeat(32)), "of the kind salted MD5"),
        ("5f4dcc3b5aa765d61d8327deb882cf99".to_owned(), "of the kind MD5"),
        ("$hunter2$of$a$kind".to_owned(), "nor any other kind that Anteroom knows"),
    ];
    let users: Vec<_> = (cases.iter().enumerate())
        .map(|(n, (hash, _))| json!({ "email": format!("u{n}@x.test"), "password": hash }))
        .collect();
    let run = import(&world, lines(&users), &[]).await;
    for (at, (_, cause)) in cases.iter().enumerate() {
        let line = run.err.lines().find(|line| line.starts_with(&format!("line {}: ", at + 1)));
        assert!(line.is_some_and(|line| line.contains(cause)), "{line:?} is not {cause}");
    }
    assert!(!run.succeeded && !run.err.contains("plaintext") && !run.err.contains("hunter2"));
}
