//! The device grant (RFC 8628).

use crate::support::*;

async fn add_tv(world: &World, settings: Value) -> App {
    let usual =
        json!({ "name": "Bank TV", "public": true, "device_grant": true, "redirect_uris": [] });
    world.add_client("tv", merge(usual, &settings)).await
}

async fn allow(browser: &Browser, link: &str) -> Reply {
    browser.press(&browser.enter_device_code(link).await, "Allow").await
}

#[tokio::test]
async fn a_device_gets_tokens_once_its_user_has_signed_in_and_allowed_it() {
    let world = World::with(&[("TRUSTED_PROXIES", "127.0.0.1")]).await;
    let (ada, tv) = (world.add_user(ADA).await, add_tv(&world, json!({})).await);
    let request = tv.calling("device", &[("scope", "openid email offline_access")]);
    let codes = Reply::to(request.header("x-forwarded-for", "203.0.113.7")).await.ok();
    let (code, user_code) =
        (codes["device_code"].as_str().unwrap(), codes["user_code"].as_str().unwrap());
    assert!(
        codes["verification_uri"] == format!("{ISSUER}/device")
            && codes["interval"] == 5
            && codes["expires_in"] == 600
    );
    tv.poll(code).await.is_refused(400, "authorization_pending");

    let (browser, typed) =
        (world.browser(), format!(" {}", user_code.to_lowercase().replace('-', " ")));
    let page = browser.fill("/device", "Continue", &[("user_code", &typed)]).await;
    let page = browser.enter(page.shows(200, "Sign in to Bank TV"), ADA, PASSWORD).await;
    page.shows(200, "Let Bank TV use your account?").shows(200, "If someone sent you this code");
    assert_eq!(
        page.texts("dd"),
        [ADA, user_code, "203.0.113.7, on another network than this browser"]
    );
    world.wait(5);
    tv.poll(code).await.is_refused(400, "authorization_pending");
    browser.press(&page, "Allow").await.shows(200, "Your device is connected");
    world.mail.take(ADA, "A device was given access").await;

    let replies = join_all((0..4).map(|_| tv.poll(code))).await;
    let (won, lost): (Vec<_>, Vec<_>) = replies.iter().partition(|reply| reply.status == 200);
    assert_eq!(Vec::from_iter(lost.iter().map(|reply| reply.error().1)), ["invalid_grant"; 3]);
    let tokens = Tokens::of(&tv.refresh(&Tokens::of(won[0]).refresh).await);
    assert_eq!(tv.userinfo(&tokens.access).await.ok()["sub"], ada);
    browser.open("/account/apps").await.shows(200, "Last used");
    browser.fill("/account/apps", "Remove access: Bank TV", &[]).await;
    tv.refresh(&tokens.refresh).await.is_refused(400, "invalid_grant");
}

#[tokio::test]
async fn it_is_off_for_a_client_until_turned_on_and_a_code_is_one_clients() {
    let world = World::new().await;
    let ((_, browser, _), tv) = (world.ada().await, add_tv(&world, json!({})).await);
    world.app.call("device", &[]).await.is_refused(400, "unauthorized_client");
    tv.call("device", &[("prompt", "none")]).await.is_refused(400, "consent_required");
    tv.call("device", &[("resource", LEDGER)]).await.is_refused(400, "invalid_target");
    world.run(&["client", "update", "bank", "--device-grant", "--json"]).await.json();

    let (code, link) = tv.ask_as_device("openid").await;
    allow(&browser, &link).await;
    world.app.poll(&code).await.is_refused(400, "invalid_grant");
    let as_a_code = [("redirect_uri", ""), ("code_verifier", "")];
    tv.redeem(&code, &as_a_code).await.is_refused(400, "invalid_grant");
    world
        .app
        .poll(&browser.open(&world.app.authorize(&[])).await.code())
        .await
        .is_refused(400, "invalid_grant");

    let page = browser.enter_device_code(&tv.ask_as_device("openid").await.1).await;
    world
        .admin("PATCH /clients/tv", json!({ "device_grant": false, "redirect_uris": [REDIRECT] }))
        .await
        .ok();
    tv.poll(&code).await.is_refused(400, "unauthorized_client");
    browser.press(&page, "Allow").await.shows(400, "Get a new one");
    assert_eq!(world.database.count("grants WHERE client_id = 'tv'").await, 1);
}

#[tokio::test]
async fn it_always_asks_and_only_allow_allows() {
    let world = World::new().await;
    let ((_, browser, _), tv) = (world.ada().await, add_tv(&world, json!({})).await);
    allow(&browser, &tv.ask_as_device("openid").await.1).await.shows(200, "is connected");
    let (code, link) = tv.ask_as_device("openid").await;
    let page = browser.enter_device_code(&link).await;
    page.shows(200, "on the same network as this browser");
    for choice in ["accept", "skip", "start-over"] {
        let fields = [("attempt", &*page.field("attempt")), ("choice", choice)];
        browser.post("/login/choice", &fields).await.shows(200, "use your account?");
    }
    tv.poll(&code).await.is_refused(400, "authorization_pending");
    browser.press(&page, "Deny").await.shows(200, "wasn’t connected");
    tv.poll(&code).await.is_refused(400, "access_denied");
    browser.enter_device_code(&link).await.shows(400, "That code is wrong");
    assert_eq!(
        browser
            .open("/device/?user_code=Call+555+0100")
            .await
            .shows(200, "Connect a device")
            .field("user_code"),
        ""
    );
}

#[tokio::test]
async fn it_demands_the_clients_level_and_ends_with_the_account() {
    let world = World::new().await;
    let ((ada, browser, _), tv) =
        (world.proven_ada().await, add_tv(&world, json!({ "min_acr": "phr" })).await);
    let (code, link) = tv.ask_as_device("openid").await;
    let page = browser.enter_device_code(&link).await;
    let consent = [("attempt", &*page.field("attempt")), ("choice", "consent")];
    browser.post("/login/choice", &consent).await.shows(200, "Bank TV needs a passkey");
    Passkey::added_in(&world, &browser).await;
    allow(&browser, &link).await.shows(200, "is connected");
    world.order(&format!("POST /users/{ada}/disable")).await;
    tv.poll(&code).await.is_refused(400, "invalid_grant");
}

#[tokio::test]
async fn of_two_users_with_one_code_one_connects_the_device() {
    let world = World::new().await;
    let ((ada, first, _), tv) = (world.ada().await, add_tv(&world, json!({})).await);
    let (bob, second) = (world.add_user(BOB).await, world.visit(BOB).await.0);
    let (code, link) = tv.ask_as_device("openid").await;
    let pages = (first.enter_device_code(&link).await, second.enter_device_code(&link).await);
    let (one, other) =
        tokio::join!(first.press(&pages.0, "Allow"), second.press(&pages.1, "Allow"));
    let (winner, loser) = if one.status == 200 { (ada, other) } else { (bob, one) };
    loser.shows(400, "Get a new one on your device");
    assert_eq!(claims(&Tokens::of(&tv.poll(&code).await).id)["sub"], winner);
    assert_eq!(world.database.count("consents").await, 1);
}

#[tokio::test]
async fn a_poll_that_comes_too_soon_lengthens_the_wait_and_a_code_lasts_ten_minutes() {
    let world = World::new().await;
    let ((_, browser, _), tv) = (world.ada().await, add_tv(&world, json!({})).await);
    let (code, link) = tv.ask_as_device("").await;
    let interval = async || {
        world.database.value("SELECT CAST(poll_seconds AS TEXT) FROM device_requests").await
    };
    let replies = join_all((0..8).map(|_| tv.poll(&code))).await;
    assert_eq!(replies.iter().filter(|reply| reply.error().1 == "slow_down").count(), 7);
    assert_eq!(interval().await, "40");
    world.wait(10);
    tv.poll(&code).await.is_refused(400, "slow_down");
    world.wait(35);
    tv.poll(&code).await.is_refused(400, "authorization_pending");
    join_all((0..8).map(|_| tv.poll(&code))).await;
    assert_eq!(interval().await, "60");

    let page = browser.enter_device_code(&link).await;
    world.pass(10 * MINUTE).await;
    browser.try_password(ADA, PASSWORD).await;
    browser.press(&page, "Allow").await.shows(400, "Get a new one on your device");
    browser.enter_device_code(&link).await.shows(400, "That code is wrong");
    tv.poll(&code).await.is_refused(400, "expired_token");
    world.pass(HOUR).await;
    assert_eq!(world.database.count("device_requests").await, 0);
}

#[tokio::test]
async fn wrong_codes_are_limited_for_each_caller_and_right_ones_are_not_counted() {
    let world = World::with(&[("TRUSTED_PROXIES", "127.0.0.1")]).await;
    let link = add_tv(&world, json!({})).await.ask_as_device("openid").await.1;
    let guesser = world.browser().with_header("x-forwarded-for", "203.0.113.7");
    guesser.enter_device_code(&link).await.shows(200, "Sign in to Bank TV");
    let guesses =
        join_all((0..14).map(|_| guesser.post("/device", &[("user_code", "BBBB-BBBB")]))).await;
    let count = |status| guesses.iter().filter(|reply| reply.status == status).count();
    assert_eq!([count(400), count(429)], [10, 4]);
    guesser.enter_device_code(&link).await.shows(429, "Too many requests");
    world.browser().enter_device_code(&link).await.shows(200, "Sign in to Bank TV");
}

#[tokio::test]
async fn deny_in_a_second_tab_takes_back_what_the_first_allowed() {
    let world = World::new().await;
    let ((_, browser, _), tv) = (world.ada().await, add_tv(&world, json!({})).await);
    let bobs = (world.add_user(BOB).await, world.visit(BOB).await.0).1;
    let (code, link) = tv.ask_as_device("openid offline_access").await;
    let (second_tab, bobs_page) =
        (browser.enter_device_code(&link).await, bobs.enter_device_code(&link).await);
    allow(&browser, &link).await;
    bobs.press(&bobs_page, "Deny").await;
    let tokens = Tokens::of(&tv.poll(&code).await);
    browser.press(&second_tab, "Deny").await.shows(200, "It has no access");
    tv.refresh(&tokens.refresh).await.is_refused(400, "invalid_grant");
}

#[tokio::test]
async fn only_offline_access_outlasts_a_plain_logout_before_the_next_poll() {
    let world = World::new().await;
    let tv = add_tv(&world, json!({})).await;
    world.add_user(ADA).await;
    for (scope, button, status) in [
        ("openid offline_access", "/logout", 200),
        ("openid", "/logout", 400),
        ("openid offline_access", "/account/sessions/end-all", 400),
    ] {
        let ((browser, _), (code, link)) = (world.visit(ADA).await, tv.ask_as_device(scope).await);
        allow(&browser, &link).await;
        browser.post(button, &[]).await;
        assert_eq!(tv.poll(&code).await.status, status, "{scope} {button}");
    }
}
