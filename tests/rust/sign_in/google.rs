//! Google sign-in, against a stand-in on loopback.

use crate::support::*;

async fn user_id(world: &World, browser: &Browser, page: Reply) -> Value {
    claims(&world.app.finish(&browser.skip_offer(page).await).await.id)["sub"].clone()
}

async fn link_from_account(world: &World, google: &Google, browser: &Browser) -> Reply {
    world.prove(browser).await;
    google
        .round_trip(world, browser, &browser.post("/account/google/link", &[]).await, json!({}))
        .await
}

#[tokio::test]
async fn google_is_offered_only_when_configured() {
    let world = World::new().await;
    assert!(!world.browser().open("/login").await.text().contains("Google"));
    assert_eq!(world.browser().post("/login/google", &[]).await.status, 404);
}

#[tokio::test]
async fn an_address_that_google_vouches_for_gets_an_account_at_once() {
    let (world, google) = Google::world(&[]).await;
    let without_scheme = google.stub.url.replace("http://", "");
    for changes in [
        json!({}),
        json!({ "sub": "2", "email": "b@corp.example", "hd": "corp.example", "email_verified": "true", "name": null }),
        json!({ "sub": "3".repeat(255), "email": "C@Gmail.com", "iss": without_scheme, "exp": world.now() - 5 }),
    ] {
        let browser = world.browser();
        let tokens = world
            .app
            .finish(&browser.skip_offer(google.sign_in(&world, &browser, changes).await).await)
            .await;
        assert_eq!(
            (&claims(&tokens.id)["amr"], &claims(&tokens.id)["email_verified"]),
            (&json!(["fed"]), &json!(true))
        );
    }
    assert_eq!(
        world.database.rows("SELECT name FROM users ORDER BY email").await.concat(),
        ["Ada G", "b", "Ada G"]
    );
    assert!(world.settled_mail().await.is_empty());
}

#[tokio::test]
async fn an_identity_is_its_subject_and_not_its_address() {
    let (world, google) = Google::world(&[]).await;
    let (first, second, third) = (world.browser(), world.browser(), world.browser());
    let id = user_id(&world, &first, google.sign_in(&world, &first, json!({})).await).await;
    assert_eq!(
        user_id(
            &world,
            &second,
            google.sign_in(&world, &second, json!({ "email": "renamed@gmail.com" })).await
        )
        .await,
        id
    );
    google
        .sign_in(&world, &third, json!({ "sub": "someone else" }))
        .await
        .shows(200, "Confirm that it’s yours");
    assert!(!third.is_signed_in().await);
}

#[tokio::test]
async fn with_sign_up_closed_google_makes_no_account() {
    let (world, google) = Google::world(&[("SIGNUP", "closed")]).await;
    google.sign_in(&world, &world.browser(), json!({})).await.shows(403, "invitation only");
    assert_eq!(world.database.count("users").await, 0);
}

#[tokio::test]
async fn any_other_address_is_confirmed_by_mail_and_the_page_reveals_nothing() {
    let (world, google) = Google::world(&[]).await;
    world.add_user(BOB).await;
    let (browser, mut pages) = (world.browser(), Vec::new());
    for (email, verified) in [(ADA, true), (BOB, true), ("unchecked@gmail.com", false)] {
        let page = google
            .sign_in(
                &world,
                &browser,
                json!({ "sub": email, "email": email, "email_verified": verified }),
            )
            .await;
        pages.push(
            page.shows(200, "Check your email")
                .body
                .replace(email, "")
                .replace(&page.field("attempt"), ""),
        );
    }
    assert!(pages.iter().all(|page| *page == pages[0]) && world.database.count("users").await == 1);

    let (bobs, adas) = (
        world.mail.take(BOB, "Confirm").await.link(),
        world.mail.take(ADA, "Confirm").await.link(),
    );
    world.browser().open(&adas).await.shows(400, "browser where you asked");
    world
        .browser()
        .post("/confirm", &[("token", &query_of(&adas, "token").unwrap())])
        .await
        .shows(400, "browser where you asked");
    browser.fill(&bobs, "Continue", &[]).await.shows(200, "Confirm that it’s yours");
    assert!(browser.skip_offer(browser.fill(&adas, "Continue", &[]).await).await.has_code());
    assert_eq!(world.database.rows("SELECT subject FROM identities").await.concat(), [ADA]);
}

#[tokio::test]
async fn a_verified_account_is_linked_only_once_it_is_proved_in_that_attempt() {
    let (world, google) = Google::world(&[]).await;
    let ada = world.add_user(GMAIL).await;
    world.add_user(BOB).await;
    let links = async || world.database.count("identities").await;

    let browser = world.browser();
    let page = google.sign_in(&world, &browser, json!({})).await;
    assert_eq!(page.shows(200, "Confirm that it’s yours").field("email"), GMAIL);
    let elsewhere = world.browser();
    elsewhere
        .enter(
            &elsewhere.open(&format!("/login?attempt={}", page.field("attempt"))).await,
            GMAIL,
            PASSWORD,
        )
        .await;
    browser.enter(&page, GMAIL, "a wrong password").await.shows(400, "Confirm that it’s yours");
    browser.enter(&page, BOB, PASSWORD).await;
    assert_eq!(links().await, 0);

    let browser = world.browser();
    let page =
        browser.enter(&google.sign_in(&world, &browser, json!({})).await, GMAIL, PASSWORD).await;
    assert_eq!(links().await, 0);
    assert!(world.confirm_by_mail(&browser, &page).await.has_code());
    world.mail.take(GMAIL, "An account at Google was linked").await;
    let browser = world.browser();
    assert_eq!(
        user_id(&world, &browser, google.sign_in(&world, &browser, json!({})).await).await,
        ada
    );
}

#[tokio::test]
async fn a_link_waits_for_the_second_factor() {
    let (world, google) = Google::world(&[]).await;
    world.add_user(GMAIL).await;
    let totp = Totp::added_in(&world, &world.visit(GMAIL).await.0).await;
    let browser = world.browser();
    let page =
        browser.enter(&google.sign_in(&world, &browser, json!({})).await, GMAIL, PASSWORD).await;
    assert_eq!(world.database.count("identities").await, 0);
    let page = totp.enter(&world, &browser, &page).await;
    assert!(world.confirm_by_mail(&browser, &page).await.has_code());
    assert_eq!(world.database.count("identities").await, 1);
}

#[tokio::test]
async fn taking_over_an_account_that_was_never_verified_drops_its_credentials() {
    let (world, google) = Google::world(&[]).await;
    let id = world.add_user(GMAIL).await;
    let (squatter, _) = world.visit(GMAIL).await;
    Passkey::added_in(&world, &squatter).await;
    Totp::added_in(&world, &squatter).await;
    world.database.execute("UPDATE users SET email_verified = FALSE").await;
    let browser = world.browser();
    assert_eq!(
        user_id(&world, &browser, google.sign_in(&world, &browser, json!({})).await).await,
        id
    );
    assert_eq!(world.factors(&id).await, ["google:1001"]);
    assert!(!squatter.is_signed_in().await);
}

#[tokio::test]
async fn a_token_that_is_wrong_in_any_way_is_refused() {
    let (world, google) = Google::world(&[]).await;
    let (browser, impostor) = (world.browser(), Signer::rsa("first"));
    let refuse = async |changes: Value, sign: &dyn Fn(&Value) -> String| {
        let departure = browser.fill(&world.app.authorize(&[]), "Continue with Google", &[]).await;
        let page = browser.open(&google.approve(&world, &departure, &changes, sign)).await;
        page.shows(200, "Google sign-in didn’t work").shows(200, "Sign in to Example Bank");
    };
    for changes in [
        json!({ "iss": "https://evil.test" }),
        json!({ "aud": "another-app" }),
        json!({ "aud": ["our-id", "another-app"] }),
        json!({ "azp": "another-app" }),
        json!({ "exp": world.now() - 2 * MINUTE }),
        json!({ "iat": world.now() + HOUR }),
        json!({ "nonce": "another" }),
        json!({ "nonce": null }),
        json!({ "sub": "" }),
        json!({ "email": null }),
    ] {
        refuse(changes, &|claims| google.key.sign(claims)).await;
    }
    refuse(json!({}), &|claims| impostor.sign(claims)).await;
    refuse(json!({}), &|claims| {
        format!("{}.{}.", base64url(r#"{"alg":"none"}"#), base64url(claims.to_string()))
    })
    .await;
    assert_eq!(world.database.count("users").await, 0);
}

#[tokio::test]
async fn the_state_works_once_in_its_own_browser_and_not_for_long() {
    let (world, google) = Google::world(&[]).await;
    let browser = world.browser();
    let reply = async || {
        google.approve(&world, &browser.post("/login/google", &[]).await, &json!({}), |claims| {
            google.key.sign(claims)
        })
    };
    let (first, late) = (reply().await, reply().await);
    world.browser().open(&first).await.shows(400, "start again");
    browser.open(&first).await.shows(200, "Sign in faster");
    browser.open(&first).await.shows(400, "start again");
    world.wait(10 * MINUTE);
    browser.open(&late).await.shows(400, "start again");
}

#[tokio::test]
async fn cancelling_or_an_outage_leaves_password_sign_in_working() {
    let (world, google) = Google::world(&[]).await;
    world.add_user(ADA).await;
    assert!(google.stub.received().is_empty());
    google.state.lock().unwrap().down = true;
    let browser = world.browser();
    let page = browser.fill(&world.app.authorize(&[]), "Continue with Google", &[]).await;
    page.shows(200, "Google sign-in didn’t work");

    google.state.lock().unwrap().down = false;
    let state = browser.press(&page, "Continue with Google").await.param("state").unwrap();
    let page =
        browser.open(&format!("/login/google/callback?error=access_denied&state={state}")).await;
    assert!(
        browser
            .enter(page.shows(200, "Google sign-in was cancelled"), ADA, PASSWORD)
            .await
            .has_code()
    );
}

#[tokio::test]
async fn keys_are_cached_and_fetched_again_at_a_limited_rate() {
    let (world, mut google) = Google::world(&[]).await;
    // Each replica has its own cache.
    world.front.ports.lock().unwrap().truncate(1);
    let step = async |google: &Google| {
        let browser = world.browser();
        google.sign_in(&world, &browser, json!({})).await;
        (
            browser.is_signed_in().await,
            google.stub.received().iter().filter(|call| call.path == "/keys").count(),
        )
    };
    assert_eq!([step(&google).await, step(&google).await], [(true, 1), (true, 1)]);
    google.key = Signer::rsa("second");
    assert_eq!([step(&google).await, step(&google).await], [(false, 2), (false, 2)]);
    google.state.lock().unwrap().published = vec![google.key.jwk()];
    world.wait(MINUTE);
    assert_eq!([step(&google).await, step(&google).await], [(true, 3), (true, 3)]);
    world.wait(10 * MINUTE);
    assert_eq!(step(&google).await, (true, 4));
}

#[tokio::test]
async fn google_is_linked_and_unlinked_on_the_account_page() {
    let (world, google) = Google::world(&[]).await;
    let (ada, browser, _) = world.ada().await;
    link_from_account(&world, &google, &browser)
        .await
        .shows(200, "Google account linked")
        .shows(200, GMAIL);
    world.add_user(BOB).await;
    link_from_account(&world, &google, &world.visit(BOB).await.0)
        .await
        .shows(409, "another account");
    let other = world.browser();
    assert_eq!(user_id(&world, &other, google.sign_in(&world, &other, json!({})).await).await, ada);
    browser.remove("Unlink", "Unlink").await.shows(200, "Google account unlinked");
    world.mail.take(ADA, "was unlinked").await;
    assert_eq!(world.database.count("identities").await, 0);
}

#[tokio::test]
async fn a_google_only_user_confirms_by_mail_keeps_a_way_in_and_can_add_a_password() {
    let (world, google) = Google::world(&[]).await;
    let browser = world.browser();
    google.sign_in(&world, &browser, json!({})).await;
    let page = browser.open("/account/password").await;
    browser
        .press(page.shows(200, "Confirm that it’s you"), "Email me a link")
        .await
        .shows(200, "Check your email");
    let link = world.mail.take(GMAIL, "Confirm that it’s you").await.link();
    world.browser().open(&link).await.shows(400, "browser where you asked");
    browser.fill(&link, "Continue", &[]).await.shows(200, "Add a password");
    browser.remove("Unlink", "Unlink").await.shows(409, "last way to sign in");
    browser.choose_password("/account/password", PASSWORD).await.shows(200, "Password changed");
    browser.remove("Unlink", "Unlink").await.shows(200, "unlinked");
    world.visit(GMAIL).await;
}

#[tokio::test]
async fn a_silent_round_trip_does_not_count_as_fresh() {
    let (world, google) = Google::world(&[]).await;
    let browser = world.browser();
    let first = world
        .app
        .finish(&browser.skip_offer(google.sign_in(&world, &browser, json!({})).await).await)
        .await;
    world.wait(HOUR);
    google.round_trip(&world, &browser, &browser.post("/login/google", &[]).await, json!({})).await;
    assert_eq!(
        claims(&world.app.sign_in(&browser, GMAIL, &[]).await.id)["auth_time"],
        claims(&first.id)["auth_time"]
    );

    for demand in [("max_age", "300"), ("prompt", "login")] {
        let browser = world.browser();
        let departure =
            browser.fill(&world.app.authorize(&[demand]), "Continue with Google", &[]).await;
        let page = google.round_trip(&world, &browser, &departure, json!({})).await;
        browser.press(page.shows(200, "one more check"), "Email me a link").await;
        let done = browser
            .fill(&world.mail.take(GMAIL, "Confirm that it’s you").await.link(), "Continue", &[])
            .await;
        assert_eq!(claims(&world.app.finish(&done).await.id)["amr"], json!(["email"]));
    }
}
