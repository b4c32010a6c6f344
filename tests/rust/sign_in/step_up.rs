//! Levels of authentication that a client asks for.

use crate::support::*;

const UNMET: &str = "unmet_authentication_requirements";

#[tokio::test]
async fn a_user_with_nothing_stronger_is_led_to_enrol_or_the_client_is_told() {
    let world = World::new().await;
    let (_, browser, before) = world.ada().await;
    let mfa = world.app.authorize(&[("acr_values", "mfa")]);
    assert_eq!(browser.open(&format!("{mfa}&prompt=none")).await.returned_error(), UNMET);
    assert_eq!(browser.fill(&mfa, "Cancel", &[]).await.returned_error(), UNMET);

    world.wait(6 * MINUTE);
    let page = browser
        .enter(browser.open(&mfa).await.shows(200, "Confirm that it’s you"), ADA, PASSWORD)
        .await;
    let skip = [("attempt", &*page.field("attempt")), ("choice", "skip")];
    browser.post("/login/choice", &skip).await.shows(200, "one more check");
    let page = world.confirm_by_mail(&browser, &page).await;
    browser.post("/login/choice", &skip).await.shows(200, "Protect your account");
    let set_up = browser.open(&page.link("authenticator app")).await;
    let codes = browser
        .submit(&set_up, "Turn on", &[("code", &Totp::shown_on(&set_up).at(world.now()))])
        .await;
    let tokens = world.app.finish(&browser.open(&codes.link("saved them")).await).await;
    for described in
        [claims(&tokens.id), claims(&tokens.access), world.app.introspect(&tokens.access).await]
    {
        assert_eq!(
            (&described["acr"], &described["amr"]),
            (&json!("mfa"), &json!(["pwd", "otp", "mfa"]))
        );
    }
    let earlier = Tokens::of(&world.app.refresh(&before.refresh).await);
    assert_eq!(world.app.introspect(&earlier.access).await["acr"], "pwd");
}

#[tokio::test]
async fn phr_takes_a_passkey_and_nothing_less() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let totp = Totp::added_in(&world, &browser).await;
    let (phr, mut passkey) = (world.app.authorize(&[("acr_values", "phr")]), Passkey::new());
    let page = browser.open(&phr).await;
    assert!(!page.shows(200, "needs a passkey").text().contains("authenticator app"));
    assert_eq!(
        claims(&world.app.finish(&passkey.create(&browser, &page).await).await.id)["acr"],
        "phr"
    );

    let other = world.browser();
    let page = totp
        .enter(&world, &other, &other.enter(&other.open(&phr).await, ADA, PASSWORD).await)
        .await;
    let done = passkey.sign_in(&other, page.shows(200, "Use your passkey")).await;
    assert_eq!(claims(&world.app.finish(&done).await.id)["acr"], "phr");
    assert!(other.open(&world.app.authorize(&[("acr_values", "mfa")])).await.has_code());
}

#[tokio::test]
async fn with_max_age_every_factor_must_be_fresh() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let totp = Totp::added_in(&world, &browser).await;
    let guarded = world.app.authorize(&[("acr_values", "mfa"), ("max_age", "120")]);
    assert!(browser.open(&guarded).await.has_code());
    world.wait(3 * MINUTE);
    let page = browser.open(&guarded).await;
    let code_alone = [("attempt", page.field("attempt")), ("code", totp.at(world.now()))];
    let page = browser
        .post("/login/code", &code_alone.each_ref().map(|(name, value)| (*name, value.as_str())))
        .await;
    let started = world.now();
    let page = browser.enter(page.shows(200, "Confirm that it’s you"), ADA, PASSWORD).await;
    let id = claims(&world.app.finish(&totp.enter(&world, &browser, &page).await).await.id);
    assert!(
        id["acr"] == "mfa"
            && (started..=world.now() - 30).contains(&id["auth_time"].as_u64().unwrap())
    );
}

#[tokio::test]
async fn an_old_passkey_sign_in_is_not_freshened_by_a_password() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    let passkey = Passkey::added_in(&world, &browser).await;
    world.wait(HOUR);
    let page =
        browser.open(&world.app.authorize(&[("acr_values", "phr"), ("max_age", "60")])).await;
    let page = browser.enter(&page, ADA, PASSWORD).await;
    assert_eq!(claims(&world.app.sign_in(&browser, ADA, &[]).await.id)["acr"], "pwd");
    assert!(passkey.sign_in(&browser, page.shows(200, "Use your passkey")).await.has_code());
}

#[tokio::test]
async fn a_clients_minimum_holds_whatever_it_asks_for() {
    let world = World::with(&[("PASSKEYS", "off")]).await;
    let (_, browser, _) = world.proven_ada().await;
    let app = world.add_client("vault", json!({ "min_acr": "mfa" })).await;
    browser.open(&app.authorize(&[("acr_values", "pwd")])).await.shows(200, "Protect your account");
    assert_eq!(
        browser.open(&app.authorize(&[("acr_values", "phr")])).await.returned_error(),
        UNMET
    );
}

#[tokio::test]
async fn an_essential_acr_is_answered_with_one_of_its_values() {
    let world = World::new().await;
    let (_, browser, _) = world.ada().await;
    Passkey::added_in(&world, &browser).await;
    for (essential, answered) in [(true, "mfa"), (false, "phr")] {
        let asked =
            json!({ "id_token": { "acr": { "essential": essential, "values": ["pwd", "mfa"] } } });
        assert_eq!(
            claims(&world.app.sign_in(&browser, ADA, &[("claims", &asked.to_string())]).await.id)["acr"],
            answered
        );
    }
}

#[tokio::test]
async fn every_page_of_a_step_up_can_be_cancelled_and_the_session_stays() {
    let world = World::new().await;
    let (_, browser, tokens) = world.ada().await;
    let cancel = async |page: &Reply, error: &str| {
        let back = browser.press(page, "Cancel").await;
        assert_eq!(back.returned_error(), error);
        assert_eq!(back.param("error_description").unwrap(), "the user declined");
        assert!(browser.is_signed_in().await);
        world.app.assert_live(&tokens).await;
    };
    let step_up = world.app.authorize(&[("acr_values", "mfa"), ("max_age", "60")]);
    cancel(browser.open(&step_up).await.shows(200, "one more check"), UNMET).await;
    world.prove(&browser).await;
    cancel(browser.open(&step_up).await.shows(200, "Protect your account"), UNMET).await;

    let set_up = browser.open(&browser.open(&step_up).await.link("authenticator app")).await;
    browser.submit(&set_up, "Turn on", &[("code", &Totp::shown_on(&set_up).at(world.now()))]).await;
    world.wait(3 * MINUTE);
    cancel(browser.open(&step_up).await.shows(200, "Confirm that it’s you"), "access_denied").await;
    let code_page = browser.enter(&browser.open(&step_up).await, ADA, PASSWORD).await;
    cancel(code_page.shows(200, "Enter your code"), UNMET).await;
}
