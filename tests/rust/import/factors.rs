//! Second factors and links that come with a user.

use super::*;

const SEED: &str = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";

fn authenticator() -> Totp {
    Totp { key: SEED.to_owned(), recovery_codes: Vec::new() }
}

#[tokio::test]
async fn a_user_whose_second_factor_stays_behind_is_let_in_only_on_the_operators_word() {
    let world = World::new().await;
    let file = format!("id,email,password,sms\n1,{ADA},{HORSE},true\n");
    let run = import(&world, &file, &["--second-factor-field=sms"]).await;
    assert!(
        run.err.contains("line 2: ada@example.com has a second factor that cannot be carried over")
    );
    assert!(!signs_in(&world, ADA, "correct horse").await);
    assert!(world.history("1").await.contains(&"user.disabled".to_owned()));
    world.run(&["user", "enable", ADA]).await.ok();
    assert!(signs_in(&world, ADA, "correct horse").await);

    let file =
        format!("id,email,password,sms,banned\n2,{BOB},{HORSE},1,0\n3,c@x.test,{HORSE},1,1\n");
    let run = import(&world, &file, &["--second-factor-field=sms", "--drop-second-factors"]).await;
    assert!(run.err.contains(
        "bob@example.com has a second factor that cannot be carried over, and comes in without it"
    ));
    assert!(signs_in(&world, BOB, "correct horse").await);
    assert!(!signs_in(&world, "c@x.test", "correct horse").await);
}

#[tokio::test]
async fn the_mailbox_alone_does_not_get_past_an_imported_authenticator() {
    for (verified, flags) in [(true, &[][..]), (true, &["--unverified"])] {
        let world = World::new().await;
        let secret = SEED.to_lowercase().replace("q", "q ");
        let file = format!("id,email,password,verified,otp\n1,{ADA},{HORSE},{verified},{secret}\n");
        let run = import(&world, file, &[flags, &["--totp-field=otp"]].concat()).await;
        assert!(
            run.succeeded
                && !(run.err + &world.database.dump().await).to_uppercase().contains(&SEED[..7])
        );
        assert_eq!(world.factors("1").await.contains(&"password".to_owned()), flags.is_empty());

        let browser = world.browser();
        let page = browser.choose_password(&world.reset_link(ADA).await, NEW_PASSWORD).await;
        assert!(!browser.is_signed_in().await);
        authenticator().enter(&world, &browser, &page).await;
        assert!(browser.is_signed_in().await);
    }
}

#[tokio::test]
async fn the_owner_of_an_unverified_address_gets_neither_a_strangers_password_nor_their_authenticator()
 {
    for flags in [&[][..], &["--unverified"]] {
        let world = World::new().await;
        let file = format!("id,email,password,verified,otp\n1,{ADA},{HORSE},false,{SEED}\n");
        import(&world, file, &[flags, &["--totp-field=otp"]].concat()).await.ok();
        let owner = world.browser();
        let fields = [("name", "Ada"), ("password", NEW_PASSWORD)];
        owner.post("/signup", &[("email", ADA)]).await;
        owner.fill(&world.mail.take(ADA, "Confirm").await.link(), "Create account", &fields).await;
        assert!(owner.is_signed_in().await);
        assert_eq!(world.factors("1").await, ["password"]);
        assert_eq!(world.browser().try_password(ADA, "correct horse").await.status, 400);
    }
}

#[tokio::test]
async fn an_undated_factor_counts_from_the_import_so_that_securing_removes_it() {
    let world = World::new().await;
    let mut row = linked("1", ADA, true, &[("github", "666")]);
    (row["otp"], row["createdAt"]) = (json!(SEED), json!("2020-01-01T00:00:00Z"));
    import(&world, row.to_string(), &["--totp-field=otp"]).await.ok();
    assert_eq!(world.factors("1").await.len(), 3);
    world.admin("POST /users/1/secure", json!({ "since": "2021-01-01T00:00:00Z" })).await.ok();
    assert!(world.factors("1").await.is_empty());
}

#[tokio::test]
async fn a_seed_is_not_sealed_under_another_secret_than_the_deployments() {
    let mut world = World::new().await;
    world.set("SECRET", &"another secret of good length ".repeat(2));
    let run = import(&world, format!("email,otp\n{ADA},{SEED}\n"), &["--totp-field=otp"]).await;
    run.fails_with("SECRET");
    assert_eq!(world.database.count("users").await, 0);
}

fn linked(id: &str, email: &str, verified: bool, accounts: &[(&str, &str)]) -> Value {
    let accounts: Vec<_> = accounts
        .iter()
        .map(|(provider, id)| json!({ "provider": provider, "providerAccountId": id }))
        .collect();
    let verified = verified.then_some("2024-01-31T09:30:00Z");
    json!({ "id": id, "email": email, "emailVerified": verified, "password": HORSE, "accounts": accounts })
}

#[tokio::test]
async fn a_link_on_an_unverified_account_does_not_outlast_the_owners_arrival() {
    let (world, google) = Google::world(&[]).await;
    // A stranger signed up with the owner's address in the old system, and linked their own accounts.
    let planted = linked("1", GMAIL, false, &[("google", "666"), ("github", "667")]);
    import(&world, planted.to_string(), &[]).await.ok();
    let (stranger, theirs) =
        (world.browser(), json!({ "sub": "666", "email": "stranger@gmail.com" }));
    google.sign_in(&world, &stranger, theirs).await.shows(200, "Check your email");
    assert!(!stranger.is_signed_in().await);

    let owner = world.browser();
    owner.skip_offer(google.sign_in(&world, &owner, json!({})).await).await;
    assert!(owner.is_signed_in().await);
    assert_eq!(world.factors("1").await, ["google:1001"]);
}

#[tokio::test]
async fn an_imported_link_skips_no_check() {
    let (world, google) = Google::world(&[]).await;
    for (sub, extra, status, page) in [
        ("1", json!({ "banned": true }), 403, "can’t sign in"),
        ("2", json!({ "banned": true, "emailVerified": null }), 403, "can’t sign in"),
        ("3", json!({ "otp": SEED }), 200, "Enter your code"),
        // Google does not run this mailbox, so its word for the address is not enough.
        (
            "4",
            json!({ "email": "u4@x.test", "otp": SEED, "emailVerified": null }),
            200,
            "Check your email",
        ),
        ("5", json!({ "email": "u5@x.test", "emailVerified": null }), 200, "Check your email"),
    ] {
        let mut user = linked(sub, &format!("u{sub}@gmail.com"), true, &[("google", sub)]);
        user["otp"] = Value::Null;
        user.as_object_mut().unwrap().extend(extra.as_object().unwrap().clone());
        import(&world, user.to_string(), &["--totp-field=otp"]).await.ok();
        let browser = world.browser();
        google
            .sign_in(&world, &browser, json!({ "sub": sub, "email": user["email"] }))
            .await
            .shows(status, page);
        assert!(!browser.is_signed_in().await, "{extra}");
    }
}

#[tokio::test]
async fn a_link_belongs_to_one_user_and_a_kept_one_can_be_removed() {
    let world = World::new().await;
    import(&world, linked("1", ADA, true, &[("google", "1001"), ("GitHub", "7")]).to_string(), &[])
        .await
        .ok();
    let rivals = lines(&[
        linked("2", "b@x.test", true, &[("google", "1001")]),
        linked("3", "c@x.test", true, &[("github", "7")]),
        linked("4", "d@x.test", true, &[("gitlab", "7"), ("gitlab", "7")]),
        linked("5", "e@x.test", true, &[("gitlab", "7")]),
        linked("6", "f@x.test", true, &[("google", "1.00201E+20")]),
        linked("7", "g@x.test", true, &[("github", &"7".repeat(256))]),
    ]);
    let run = import(&world, &rivals, &[]).await;
    for problem in [
        "line 1: the account \"1001\" at \"https://accounts.google.com\" belongs to another user",
        "line 2: the account \"7\" at \"github\" belongs to another user",
        "line 4: the account \"7\" at \"gitlab\" is also on line 3",
        "line 5: the id \"1.00201E+20\" looks like a number",
        "line 6: a link needs a provider and an id",
    ] {
        run.fails_with(problem);
    }
    assert!(world.factors("1").await.contains(&"kept:github:7".to_owned()));
    world.run(&["user", "remove-factor", ADA, "kept:github:7"]).await.ok();
    assert_eq!(import(&world, &rivals, &["--skip-invalid", "--json"]).await.json()["imported"], 2);
}
