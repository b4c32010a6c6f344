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
    let world = World::new().await;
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
