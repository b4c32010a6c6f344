//! What someone meets who is slow, presses twice or goes on in another browser.

use crate::support::*;

#[tokio::test]
async fn a_late_passkey_offer_asks_for_proof_and_cancel_still_leads_to_the_app() {
    let world = World::new().await;
    for (email, goes_on) in [(ADA, true), (BOB, false)] {
        let browser = world.browser();
        let first = browser.open(&world.app.authorize(&[])).await;
        browser.fill(&first.link("Create an account"), "Continue", &[("email", email)]).await;
        let offer = browser.set_up_account(&world.mail.take(email, "Confirm").await.link()).await;
        world.wait(6 * MINUTE);
        let again = browser.press(&offer, "Create a passkey").await;
        again.shows(200, "That hasn’t been done yet");
        if goes_on {
            let offer = world
                .confirm_by_mail(&browser, &browser.enter(&again, email, PASSWORD).await)
                .await;
            let done = Passkey::new().create(&browser, offer.shows(200, "press it again")).await;
            assert_eq!(claims(&world.app.finish(&done).await.id)["acr"], "phr");
        } else {
            browser.press(&again, "Cancel").await.code();
        }
    }
}

#[tokio::test]
async fn a_late_allow_records_and_mails_nothing_and_an_earlier_one_keeps_its_ticks() {
    let world = World::with(&[("DYNAMIC_CLIENTS", "on")]).await;
    world.add_resource(LEDGER).await;
    let ((_, browser, _), agent) = (world.ada().await, world.register(json!({})).await);
    let ticked = |page: &Reply| page.attributes(".permissions [checked]", "value");
    let page = browser.open(&agent.authorize(&[("scope", "read write")])).await;
    let none = browser.submit(&page, "Allow", &[("scope", "")]).await;
    assert!(ticked(none.shows(400, "at least one")).is_empty());

    world.wait(6 * MINUTE);
    let again = browser.submit(&page, "Allow", &[("scope", "read")]).await;
    let page = browser.enter(again.shows(200, "hasn’t been done yet"), ADA, PASSWORD).await;
    assert_eq!(ticked(page.shows(200, "press it again")), ["read"]);

    world.wait(9 * MINUTE);
    world.settled_mail().await;
    for _twice in 0..2 {
        browser.press(&page, "Allow").await.shows(200, "No access was given");
    }
    assert!(world.settled_mail().await.is_empty() && world.database.count("consents").await == 0);
}

#[tokio::test]
async fn an_agent_that_a_new_password_cut_off_is_no_longer_listed() {
    let world = World::with(&[("DYNAMIC_CLIENTS", "on")]).await;
    world.add_resource(LEDGER).await;
    let ((_, browser, _), agent) = (world.ada().await, world.register(json!({})).await);
    agent
        .finish(&browser.fill(&agent.authorize(&[("scope", "openid read")]), "Allow", &[]).await)
        .await;
    browser.open("/account/apps").await.shows(200, "Helper");
    browser.choose_password("/account/password", NEW_PASSWORD).await;
    browser.open("/account/apps").await.shows(200, "You haven’t given any other app access");
}

#[tokio::test]
async fn a_request_beyond_the_limit_keeps_the_last_link_and_the_limit_reveals_no_account() {
    let world = World::with(&[("LIMIT_RESET_PER_IP", "99/1h")]).await;
    let (_, browser, _) = world.proven_ada().await;
    let ask =
        async || browser.fill("/account/email", "Send the link", &[("email", NEW_ADDRESS)]).await;
    for _ in 0..3 {
        ask().await.shows(200, "We’ve sent a message").shows(200, "in this browser");
    }
    let last = world.settled_mail().await.pop().unwrap().link();
    ask().await.shows(200, "reached its limit");
    browser.open(&last).await.shows(200, "Confirm your new address");

    // A reset lets the owner ask again at once, which must not show to whoever else asks.
    let reset = async |email| world.browser().post("/forgot-password", &[("email", email)]).await;
    for email in [BOB, BOB, BOB, ADA, ADA] {
        reset(email).await;
    }
    world.settled_mail().await;
    browser.choose_password(&world.reset_link(ADA).await, NEW_PASSWORD).await;
    for email in [ADA, BOB] {
        reset(email).await.shows(200, "reached its limit");
    }
    world.mail.take(ADA, "Reset your").await;
}

#[tokio::test]
async fn a_pending_address_is_shown_alike_if_it_is_taken_and_the_password_form_says_that_it_ends() {
    let world = World::new().await;
    let (_, browser, _) = world.proven_ada().await;
    world.add_user(BOB).await;
    for email in [BOB, NEW_ADDRESS] {
        browser.post("/account/email", &[("email", email)]).await;
        for page in ["/account", "/account/password"] {
            browser
                .open(page)
                .await
                .shows(200, &format!("The change of your address to {email} waits"));
        }
    }
    browser.post("/account/email/cancel", &[("id", BOB)]).await.shows(404, "no longer exists");
    browser.fill("/account", "Cancel", &[]).await.shows(200, "is cancelled");
    browser
        .open(&world.mail.take(NEW_ADDRESS, "Confirm").await.link())
        .await
        .shows(400, "no longer works");
}

#[tokio::test]
async fn a_secret_is_gone_once_it_is_saved_and_a_second_authenticator_says_what_it_replaces() {
    let world = World::new().await;
    let (_, browser, _) = world.proven_ada().await;
    assert!(!browser.open("/account/authenticator").await.text().contains("already on"));
    Totp::added_in(&world, &browser).await;
    browser.open("/account/authenticator").await.shows(200, "recovery codes stop working");

    let replaced = browser.post("/account/recovery-codes", &[]).await;
    let codes = browser.post("/account/recovery-codes", &[]).await;
    browser.open(&replaced.field("here")).await.shows(400, "have been replaced");
    browser.open(&codes.link("I’ve saved them")).await.shows(200, "Security");
    let back = browser.open(&codes.field("here")).await;
    assert!(back.shows(200, "can’t show it again").texts("#recovery-codes").is_empty());
}

#[tokio::test]
async fn a_request_that_was_cancelled_is_not_shown_waiting_and_done_leads_to_the_app() {
    let world = World::new().await;
    let ada = Loser::of(&world, "authenticator").await;
    let browser = world.browser();
    let code = browser.enter(&browser.open(&world.app.authorize(&[])).await, ADA, PASSWORD).await;
    browser.fill(&code.link("Lost"), "Ask to", &[]).await;
    let link = world.mail.take(ADA, "Confirm your request").await.link();
    let waiting = browser.fill(&link, "Start the wait", &[]).await;
    browser.open(&waiting.link("Done")).await.shows(200, "continue to Example Bank");
    world.order(&format!("DELETE /users/{}/recovery-requests/authenticator", ada.id)).await;
    browser.open(&waiting.field("here")).await.shows(400, "no longer waiting");
}

#[tokio::test]
async fn a_reset_says_that_its_password_waits_and_a_locked_code_page_says_why() {
    let world = World::new().await;
    Loser::of(&world, "authenticator").await;
    let browser = world.browser();
    let page = browser.choose_password(&world.reset_link(ADA).await, NEW_PASSWORD).await;
    page.shows(200, "saved only once you’ve entered the code");
    for _ in 0..5 {
        browser.submit(&page, "Continue", &[("code", "wrong")]).await;
    }
    browser
        .submit(&page, "Continue", &[("code", "wrong")])
        .await
        .shows(429, "Too many wrong codes");
}

#[tokio::test]
async fn the_last_recovery_codes_bring_an_offer_of_new_ones_on_the_way_to_the_app() {
    let world =
        World::with(&[("LIMIT_NOTICES_PER_USER", "99/1h"), ("LIMIT_SIGNIN_PER_IP", "99/1h")]).await;
    let codes = Loser::of(&world, "authenticator").await.totp.unwrap().recovery_codes;
    for (code, left) in codes.iter().zip((0..10).rev()) {
        let browser = world.browser();
        let page =
            browser.enter(&browser.open(&world.app.authorize(&[])).await, ADA, PASSWORD).await;
        let page = browser.submit(&page, "Continue", &[("code", code)]).await;
        let mail = world.mail.take(ADA, "A recovery code was used").await;
        assert!(mail.text.contains(&format!("- {left} recovery code")), "{}", mail.text);
        let end = match left {
            3.. => page,
            1.. => {
                browser.press(page.shows(200, &format!("{left} recovery code")), "Not now").await
            }
            _ => {
                let proof =
                    browser.press(page.shows(200, "0 recovery codes left"), "Make new").await;
                let new =
                    browser.press(&world.confirm_by_mail(&browser, &proof).await, "Make new").await;
                assert_eq!(new.texts("#recovery-codes li").len(), 10);
                browser.open(&new.link("I’ve saved them")).await
            }
        };
        end.code();
    }
}

#[tokio::test]
async fn the_app_outlasts_a_slow_provider_and_a_trip_that_ends_in_a_mail() {
    let (world, google) = Google::world(&[]).await;
    let browser = world.browser();
    let departure = browser.fill(&world.app.authorize(&[]), "Continue with Google", &[]).await;
    world.wait(2 * HOUR);
    let late = google.round_trip(&world, &browser, &departure, json!({})).await;
    let mailed = google.sign_in(&world, &browser, json!({ "email": ADA })).await;
    for page in [late.shows(400, "took too long"), mailed.shows(200, "Check your email")] {
        browser.open(&page.link("Back to sign-in")).await.shows(200, "Sign in to Example Bank");
    }
}

#[tokio::test]
async fn the_address_goes_along_to_the_reset_and_the_language_to_another_browser() {
    let world = World::new().await;
    let (here, there) = (world.browser(), world.browser());
    let refused = here.try_password(ADA, "a wrong password").await;
    assert_eq!(here.open(&refused.link("Forgot")).await.field("email"), ADA);

    here.post("/language", &[("language", "de")]).await;
    here.post("/signup", &[("email", ADA)]).await;
    let page = there.open(&world.mail.take(ADA, "").await.link()).await;
    let button = page.texts("main button.primary").concat();
    let next = there.submit(&page, &button, &[("name", "Ada"), ("password", PASSWORD)]).await;
    assert_eq!(
        [page.attributes("html", "lang"), next.attributes("html", "lang")],
        [["de"], ["de"]]
    );
    assert_eq!(world.database.value("SELECT language FROM users").await, "de");
}

#[tokio::test]
async fn a_session_loses_its_level_with_the_factor_that_gave_it() {
    let world = World::new().await;
    let (_, browser, passkey) = world.approver().await;
    let level =
        async |browser| claims(&world.app.sign_in(browser, ADA, &[]).await.id)["acr"].clone();
    assert_eq!(level(&browser).await, "phr");
    let by_passkey = world.browser();
    passkey.sign_in(&by_passkey, &by_passkey.open("/login").await).await;
    by_passkey.remove("Remove:", "Remove passkey").await.shows(200, "Passkey removed");
    by_passkey.open(&world.app.authorize(&[])).await.shows(200, "Sign in again");
    assert_eq!(level(&by_passkey).await, "pwd");

    Totp::added_in(&world, &by_passkey).await;
    assert_eq!(level(&by_passkey).await, "mfa");
    by_passkey.remove("Turn off", "Turn off").await;
    assert_eq!(level(&by_passkey).await, "pwd");
}
