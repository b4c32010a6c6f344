//! Each approval needs a proof of its own, made on its own page.

use crate::support::*;

async fn asked(world: &World, browser: &Browser, changes: &[(&str, &str)]) -> Reply {
    browser.open(&world.app.ask_to_approve(changes).await).await
}

async fn assert_none_given(world: &World) {
    assert_eq!(world.database.count("approvals").await, 0);
}

#[tokio::test]
async fn no_sign_in_step_up_consent_or_earlier_approval_counts() {
    let world = World::new().await;
    let (_, _, passkey) = world.approver().await;
    world.admin("PATCH /clients/bank", json!({ "third_party": true })).await.ok();
    let browser = world.browser();
    let sign_in = asked(&world, &browser, &[]).await;
    let page = browser.press(&passkey.sign_in(&browser, &sign_in).await, "Allow").await;
    // The sign-in page, still open in another tab, shows no details.
    passkey.sign_in(&browser, &sign_in).await.shows(200, "Send money");
    for choice in ["consent", "accept", "skip"] {
        let fields = [("attempt", &*page.field("attempt")), ("choice", choice)];
        browser.post("/login/choice", &fields).await.shows(200, "Send money");
    }
    assert_none_given(&world).await;
    assert!(passkey.approve(&browser, &page).await.has_code());
    asked(&world, &browser, &[]).await.shows(200, "Send money");
    assert_eq!(
        asked(&world, &browser, &[("prompt", "none")]).await.returned_error(),
        "consent_required"
    );
}

#[tokio::test]
async fn an_assertion_works_once_for_its_own_details_user_and_browser() {
    let world = World::new().await;
    let (_, browser, passkey) = world.approver().await;
    world.add_user(BOB).await;
    let (bobs_browser, large) = (world.visit(BOB).await.0, payment("€9,000.00"));
    let bobs = Passkey::added_in(&world, &bobs_browser).await;
    let page = asked(&world, &browser, &[]).await;
    let other = asked(&world, &browser, &[("authorization_details", &large)]).await;
    let options = async || browser.approval_options(&page).await.ok();
    assert_eq!(
        options().await["options"]["allowCredentials"],
        json!([{ "type": "public-key", "id": base64url(&passkey.id) }])
    );

    passkey.answer(&browser, &other, &options().await).await.shows(400, "didn’t work");
    let mut swapped = browser.approval_options(&other).await.ok();
    swapped["options"] = options().await["options"].take();
    passkey.answer(&browser, &other, &swapped).await.shows(400, "didn’t work");
    bobs.answer(&browser, &page, &options().await).await.shows(400, "didn’t work");
    let mut unverified = passkey.copy();
    unverified.flags = PRESENT;
    unverified.answer(&browser, &page, &options().await).await.shows(400, "didn’t work");
    let stranger = world.browser();
    passkey.answer(&stranger, &page, &options().await).await;
    passkey.answer(&stranger, &stranger.open("/login").await, &options().await).await;
    assert!(!stranger.is_signed_in().await);
    assert_none_given(&world).await;

    let ceremonies = [options().await, options().await];
    let answers =
        join_all((0..6).map(|n| passkey.answer(&browser, &page, &ceremonies[n % 2]))).await;
    assert_eq!(answers.iter().filter(|reply| reply.has_code()).count(), 1);
    assert_eq!(world.database.count("approvals").await, 1);
}

#[tokio::test]
async fn approving_strengthens_the_token_and_not_the_session() {
    let world = World::new().await;
    let (_, _, passkey) = world.approver().await;
    world.wait(2 * DAY);
    let (browser, _) = world.visit(ADA).await;
    let cookies = browser.jar.lock().unwrap().clone();
    let page = asked(&world, &browser, &[("acr_values", "phr"), ("prompt", "login")]).await;
    let answer = world.app.redeem(&passkey.approve(&browser, &page).await.code(), &[]).await.ok();
    let token = claims(answer["access_token"].as_str().unwrap());
    assert_eq!([&token["acr"], &token["approval_factor"]], ["phr", "passkey"]);
    assert_eq!(token["approval_factor_age"].as_u64().unwrap() / HOUR, 48);
    assert_eq!(*browser.jar.lock().unwrap(), cookies);
    assert_eq!(claims(&world.app.sign_in(&browser, ADA, &[]).await.id)["acr"], "pwd");
    browser.open("/account/delete").await.shows(200, "Use your passkey");
}

#[tokio::test]
async fn without_a_passkey_only_a_new_code_from_the_app_will_do() {
    let world = World::new().await;
    let totp = Totp::added_in(&world, &world.ada().await.1).await;
    let browser = world.browser();
    let sign_in = browser.enter(&asked(&world, &browser, &[]).await, ADA, PASSWORD).await;
    let page = totp.enter(&world, &browser, &sign_in).await;
    for code in [&totp.at(world.now()), &totp.recovery_codes[0], "000000"] {
        browser
            .submit(&page, "Approve", &[("code", code)])
            .await
            .shows(400, "That code is wrong")
            .shows(400, "€12.00");
    }
    // The page that asked for the sign-in's code, still open in another tab.
    totp.enter(&world, &browser, &sign_in).await.shows(200, "Send money");
    assert_none_given(&world).await;
    let answer =
        world.app.redeem(&totp.approve(&world, &browser, &page).await.code(), &[]).await.ok();
    assert_eq!(answer["approval_factor"], "authenticator");
    assert_eq!(claims(answer["id_token"].as_str().unwrap())["acr"], "mfa");

    let page = asked(&world, &browser, &[]).await;
    for _ in 0..5 {
        browser.submit(&page, "Approve", &[("code", "000000")]).await;
    }
    totp.approve(&world, &browser, &page).await.shows(429, "Too many");
}

#[tokio::test]
async fn a_code_stops_counting_where_a_passkey_is_had_or_demanded() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let totp = Totp::added_in(&world, &browser).await;
    let page = asked(&world, &browser, &[]).await;
    let demanding = asked(&world, &browser, &[("acr_values", "phr")]).await;
    let forge = async || {
        world.wait(30);
        let (attempt, code) = (demanding.field("attempt"), totp.at(world.now()));
        browser.submit(&page, "Approve", &[("attempt", &attempt), ("code", &code)]).await
    };
    forge().await.shows(400, "nothing was approved").shows(400, "needs a passkey for this");
    Passkey::new().create(&browser, &demanding).await.shows(200, "Approve with a passkey");
    forge().await.shows(400, "Approve with a passkey");
    totp.approve(&world, &browser, &page).await.shows(400, "Approve with a passkey");
    assert_none_given(&world).await;
}

#[tokio::test]
async fn an_account_with_neither_enrols_with_full_proof_and_then_approves() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let page = asked(&world, &browser, &[]).await;
    assert_eq!(browser.post("/account/passkeys/options", &[]).await.json()["signInFirst"], true);
    let (page, mut passkey) = (world.confirm_by_mail(&browser, &page).await, Passkey::new());
    let page = passkey.create(&browser, page.shows(200, "Protect your account first")).await;
    assert_none_given(&world).await;
    let answer = world.app.redeem(&passkey.approve(&browser, &page).await.code(), &[]).await.ok();
    assert!(answer["approval_factor_age"].as_u64().unwrap() < 5 * MINUTE);
}

#[tokio::test]
async fn declining_or_waiting_too_long_denies_and_closes_the_page() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let enrolling = asked(&world, &browser, &[]).await;
    assert_eq!(browser.press(&enrolling, "Cancel").await.returned_error(), "access_denied");
    let passkey = Passkey::added_in(&world, &browser).await;

    let page = asked(&world, &browser, &[]).await;
    let begun = browser.approval_options(&page).await.ok();
    assert_eq!(browser.press(&page, "Decline").await.returned_error(), "access_denied");
    passkey.answer(&browser, &page, &begun).await.shows(200, "This request is closed");
    assert!(browser.approval_options(&page).await.body.contains("out of date"));

    let page = asked(&world, &browser, &[]).await;
    world.wait(13 * MINUTE);
    let begun = browser.approval_options(&page).await.ok();
    world.wait(2 * MINUTE);
    assert_eq!(passkey.answer(&browser, &page, &begun).await.returned_error(), "access_denied");
    assert_none_given(&world).await;

    let address = world.app.ask_to_approve(&[]).await;
    let (page, reloaded) = (browser.open(&address).await, browser.open(&address).await);
    assert!(passkey.approve(&browser, &page).await.has_code());
    browser.press(&page, "Decline").await.shows(200, "This request is closed");
    browser.press(&reloaded, "Decline").await.shows(200, "This request is closed");
    assert_eq!(world.database.count("approvals").await, 1);
}

#[tokio::test]
async fn it_is_for_the_user_that_the_page_and_the_client_named() {
    let world = World::new().await;
    let (ada, browser, _) = world.approver().await;
    world.add_user(BOB).await;
    let bobs = Passkey::added_in(&world, &world.visit(BOB).await.0).await;
    let page = asked(&world, &browser, &[]).await;
    browser.try_password(BOB, PASSWORD).await;
    assert!(browser.approval_options(&page).await.body.contains("out of date"));

    let only_ada = json!({ "id_token": { "sub": { "value": ada } } }).to_string();
    let page = asked(&world, &browser, &[("claims", &only_ada)]).await;
    assert_eq!(bobs.sign_in(&browser, &page).await.returned_error(), "login_required");
}

#[tokio::test]
async fn using_the_passkey_cancels_a_request_that_called_it_lost() {
    let world = World::new().await;
    let (ada, browser, passkey) = world.approver().await;
    world.order(&format!("POST /users/{ada}/recovery-requests/passkeys")).await;
    browser.fill("/login", "Continue", &[]).await;
    world.app.approved(&browser, &passkey).await;
    assert_eq!(world.database.count("recovery_requests").await, 0);
}

#[tokio::test]
async fn a_greedy_user_can_store_only_so_much() {
    let world = World::with(&[("LIMIT_APPROVALS_PER_USER", "2/1h")]).await;
    let (_, browser, passkey) = world.approver().await;
    let page = asked(&world, &browser, &[]).await;
    let mut padded = passkey.copy();
    padded.origin = format!("{ISSUER}{}", " ".repeat(2048));
    padded.approve(&browser, &page).await.shows(400, "didn’t work");
    padded.origin.truncate(1000);
    for _ in 0..2 {
        world.app.approved(&browser, &padded).await;
    }
    passkey.approve(&browser, &page).await.shows(429, "Too many requests");
    assert_eq!(world.database.count("approvals").await, 2);
}
