//! What ties an answer to its trip, and what a trip is worth.

use super::*;

#[tokio::test]
async fn an_answer_from_one_provider_finishes_no_trip_to_another() {
    let (world, providers) = Providers::world(&[]).await;
    let browser = world.browser();
    let trip = async |id| {
        let departure = providers.depart(&world, &browser, id).await;
        (providers.approve(&world, &departure, json!({})), departure)
    };
    let (answer, _) = trip("corp").await;
    providers
        .come_back(&world, &browser, &trip("github").await.1, &answer)
        .await
        .shows(400, "start again");

    for (id, issuer) in [
        ("corp", None),
        ("corp", Some("https://evil.test")),
        ("github", Some("https://github.com/login/oauth")),
        ("apple", Some(ISSUER)),
    ] {
        let (mut answer, departure) = trip(id).await;
        answer.truncate(2);
        answer.extend(issuer.map(|issuer| ("iss", issuer.to_owned())));
        providers.come_back(&world, &browser, &departure, &answer).await.shows(200, FAILED);
    }
    assert!(!providers.stub.received().iter().any(|call| call.path.ends_with("token")));

    for id in &PROVIDERS[1..] {
        let ((stolen, _), (mut answer, departure)) = (trip(id).await, trip(id).await);
        answer[0] = stolen[0].clone();
        providers
            .come_back(&world, &world.browser(), &departure, &answer)
            .await
            .shows(400, "start again");
        providers.come_back(&world, &browser, &departure, &answer).await.shows(200, FAILED);
    }
    assert_eq!(world.database.count("users").await, 0);
}

#[tokio::test]
async fn an_id_token_that_is_wrong_in_any_way_is_refused() {
    let (world, mut providers) = Providers::world(&[]).await;
    for id in ["corp", "microsoft", "apple"] {
        for changes in [
            json!({ "nonce": "another" }),
            json!({ "aud": "another-app" }),
            json!({ "iss": providers.google.stub.url }),
            json!({ "exp": world.now() - 2 * MINUTE }),
            json!({ "sub": null }),
        ] {
            arrival(&world, &providers, id, changes).await.shows(200, FAILED);
        }
    }
    arrival(&world, &providers, "corp", json!({ "userinfo": { "sub": "2" } }))
        .await
        .shows(200, FAILED);
    providers.key = Signer::p256("first");
    arrival(&world, &providers, "corp", json!({})).await.shows(200, FAILED);
}

#[tokio::test]
async fn a_new_key_is_fetched_when_it_first_signs() {
    let (world, mut providers) = Providers::world(&[]).await;
    for (round, id) in ["corp", "microsoft", "apple"].into_iter().enumerate() {
        let user = json!({ "email": format!("{id}@example.com") });
        arrival(&world, &providers, id, user.clone()).await.shows(200, NEW_ACCOUNT);
        providers.key = if round == 1 { Signer::rsa(id) } else { Signer::p256(id) };
        providers.state.lock().unwrap().published =
            vec![json!({ "kty": "unheard of" }), providers.key.jwk()];
        assert!(arrival(&world, &providers, id, user).await.has_code());
    }
}

#[tokio::test]
async fn a_trip_alone_is_never_a_fresh_sign_in() {
    let (world, providers) = Providers::world(&[]).await;
    for id in PROVIDERS {
        let (browser, user) = (world.browser(), json!({ "email": format!("{id}@example.com") }));
        arrival(&world, &providers, id, user.clone()).await;
        let departure =
            browser.open(&world.app.authorize(&[("prompt", "login"), ("provider", id)])).await;
        providers.round_trip(&world, &browser, &departure, user).await.shows(200, "one more check");
        browser.open("/account/delete").await.shows(200, "Email me a link");
    }
}

#[tokio::test]
async fn a_provider_that_hangs_holds_up_nobody_else() {
    let (mut world, providers) = Providers::world(&[]).await;
    providers.state.lock().unwrap().hanging = Some("/corp");
    world.restart_with(&[]).await;
    assert!(providers.stub.received().is_empty());
    let browser = world.browser();
    let stuck = providers.depart(&world, &browser, "corp");
    let meanwhile = async {
        providers.stub.receives(1).await;
        arrival(&world, &providers, "github", json!({})).await.shows(200, NEW_ACCOUNT);
    };
    let (page, ()) = tokio::join!(stuck, meanwhile);
    page.shows(200, "Corp <ID> sign-in didn’t work").shows(200, "Sign in to Example Bank");
    let departure = browser.press(&page, "Continue with GitHub").await;
    assert!(providers.round_trip(&world, &browser, &departure, json!({})).await.has_code());
}
