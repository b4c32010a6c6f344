//! `user export`, and reading it back.

use super::*;

#[tokio::test]
async fn an_export_is_read_back_with_the_same_ids_and_passwords() {
    let (source, target) = (World::new().await, World::new().await);
    source
        .admin(
            "POST /users",
            json!({ "email": ADA, "password": "a p\u{e4}ssword of ours", "roles": ["b", "a"] }),
        )
        .await
        .ok();
    source.order(&format!("POST /users/{}/disable", source.add_user(BOB).await)).await;
    let many: Vec<_> = (0..1100)
        .map(|n| json!({ "id": n, "email": format!("u{n}@x.test"), "password": HORSE }))
        .collect();
    import(&source, lines(&many), &[]).await.ok();

    assert_eq!(
        source.run(&["user", "export", "all.jsonl", "--json"]).await.json()["exported"],
        1102
    );
    source.run(&["user", "export", "all.jsonl"]).await.fails_with("cannot create");
    let exported = std::fs::read_to_string(source.folder.path().join("all.jsonl")).unwrap();
    import(&target, &exported, &[]).await.ok();
    assert_eq!(target.run(&["user", "export"]).await.ok(), exported);
    assert!(
        signs_in(&target, ADA, "a pa\u{308}ssword of ours").await
            && signs_in(&target, "u1099@x.test", "correct horse").await
    );
    assert!(!signs_in(&target, BOB, PASSWORD).await);
}

#[tokio::test]
async fn an_export_with_factors_loses_none_and_one_without_leaves_nobody_on_a_password_alone() {
    let (source, google) = Google::world(&[]).await;
    let (ada, browser, _) = source.proven_ada().await;
    let departure = browser.post("/account/google/link", &[]).await;
    google.round_trip(&source, &browser, &departure, json!({})).await;
    let (passkey, totp) =
        (Passkey::added_in(&source, &browser).await, Totp::added_in(&source, &browser).await);
    let last_code = totp.at(source.now());
    let kept = json!({ "id": "2", "email": BOB, "accounts": [{ "provider": "github", "providerAccountId": "7" }] });
    import(&source, kept.to_string(), &[]).await.ok();
    source.admin("PATCH /users/2", json!({ "email_verified": false })).await.ok();
    let whole = source.run(&["user", "export", "--with-factors"]).await.ok().to_owned();
    let plain = source.run(&["user", "export"]).await.ok().to_owned();
    assert!(whole.contains(&totp.key) && !plain.contains(&totp.key) && !plain.contains("factors"));

    let secret = "the other deployment's own secret, long enough";
    let target = World::with(&[&google.settings()[..], &[("SECRET", secret)]].concat()).await;
    target.wait(source.now().saturating_sub(target.now()));
    let summary = import(&target, &plain, &["--dry-run", "--json"]).await.json();
    assert_eq!([&summary["disabled"], &summary["second_factor_lost"]], [1, 1]);
    assert_eq!(import(&target, &whole, &["--json"]).await.json()["system"], "anteroom");
    assert_eq!(target.run(&["user", "export", "--with-factors"]).await.ok(), whole);
    assert_eq!(target.factors(&ada).await, source.factors(&ada).await);
    assert_eq!(target.database.rows("SELECT id FROM users WHERE once_verified").await, [["2"]]);

    for (code, works) in [(&last_code, false), (&totp.recovery_codes[0], true)] {
        let browser = target.browser();
        let page = browser.try_password(ADA, PASSWORD).await;
        browser.submit(&page, "Continue", &[("code", code)]).await;
        assert_eq!(browser.is_signed_in().await, works);
    }
    let (by_google, by_passkey) = (target.browser(), target.browser());
    let page = google.sign_in(&target, &by_google, json!({})).await;
    assert!(totp.enter(&target, &by_google, &page).await.has_code());
    assert!(
        passkey
            .sign_in(&by_passkey, &by_passkey.open(&target.app.authorize(&[])).await)
            .await
            .has_code()
    );

    for (good, bad) in [
        (totp.key.as_str(), "A"),
        ("\"credential\":\"{", "\"credential\":\"["),
        ("\"totp\"", "\"hotp\""),
    ] {
        import(&target, whole.replace(good, bad), &[]).await.fails_with("the factors are damaged");
    }
}
