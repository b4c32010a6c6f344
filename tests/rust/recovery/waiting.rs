//! The three requests that wait.

use crate::support::*;

async fn subjects_to(world: &World, to: &str) -> Vec<String> {
    let mails = world.settled_mail().await.into_iter();
    mails.filter(|mail| mail.to == to).map(|mail| mail.subject).collect()
}

async fn waiting(world: &World) -> usize {
    world.database.count("recovery_requests").await
}

#[tokio::test]
async fn each_is_mailed_three_times_and_falls_due_once_at_its_time() {
    for (loss, days, change) in [
        ("mailbox", 7, "user.email_changed"),
        ("passkeys", 3, "passkey.removed"),
        ("authenticator", 3, "totp.disabled"),
    ] {
        let world = World::new().await;
        let ada = Loser::of(&world, loss).await;
        ada.ask(&world).await;
        for (pause, news) in [
            (0, Some("is waiting")),
            ((days - 1) * DAY - MINUTE, None),
            (MINUTE, Some("is due within a day")),
            (DAY - MINUTE, None),
        ] {
            world.wait(pause);
            join_all([world.maintain(), world.maintain()]).await;
            let subjects = subjects_to(&world, ADA).await;
            assert_eq!(subjects.len(), usize::from(news.is_some()), "{loss}: {subjects:?}");
            assert!(
                news.is_none_or(|news| subjects[0].ends_with(news))
                    && ada.still_has_it(&world).await
            );
        }
        world.wait(MINUTE);
        join_all([world.maintain(), world.maintain()]).await;
        let mails = world.settled_mail().await;
        assert_eq!(mails.len(), if loss == "mailbox" { 2 } else { 1 });
        assert!(
            mails
                .iter()
                .all(|mail| mail.subject.ends_with("was carried out")
                    && !mail.text.contains("token="))
        );
        assert!(!ada.still_has_it(&world).await);
        let history = world.history(&ada.id).await;
        assert_eq!(
            history[history.len() - 3..],
            ["recovery.requested", change, "recovery.completed"]
        );
        // The session that came of what was lost may be on the lost device.
        assert!(loss == "mailbox" || !ada.browser.is_signed_in().await);
        let (browser, _) = world.visit(if loss == "mailbox" { NEW_ADDRESS } else { ADA }).await;
        world.prove(&browser).await;
    }
}

#[tokio::test]
async fn each_is_cancelled_in_every_way() {
    let ways = [
        "link",
        "reminder",
        "session",
        "use",
        "reset",
        "this wasn’t me",
        "api",
        "command",
        "disabling",
    ];
    for (loss, way) in LOSSES.into_iter().flat_map(|loss| ways.map(|way| (loss, way))) {
        let world = World::new().await;
        let ada = Loser::of(&world, loss).await;
        let not_me = world.mail.take(ADA, "New sign-in").await.link();
        ada.ask(&world).await;
        let browser = world.browser();
        let with_code = async |page: Reply| match &ada.totp {
            Some(totp) => totp.enter(&world, &browser, &page).await,
            None => page,
        };
        match way {
            "link" | "reminder" => {
                world.pass(if loss == "mailbox" { 6 * DAY } else { 2 * DAY }).await;
                let subject = if way == "link" { "is waiting" } else { "within a day" };
                let link = world.mail.take(ADA, subject).await.link();
                let page = browser.open(&link).await;
                assert_eq!(waiting(&world).await, 1);
                browser.press(&page, "Cancel the request").await.shows(200, "Request cancelled");
                browser.open(&link).await.shows(400, "no longer waiting");
            }
            "session" => drop(ada.browser.fill("/account", "Cancel the request", &[]).await),
            "use" if loss == "mailbox" => {
                world
                    .confirm_by_mail(&browser, &{
                        browser.press(&browser.try_password(ADA, PASSWORD).await, "Continue").await;
                        browser.open("/account/delete").await
                    })
                    .await;
            }
            "use" => {
                let page = match &ada.passkey {
                    Some(passkey) => passkey.sign_in(&browser, &browser.open("/login").await).await,
                    None => with_code(browser.try_password(ADA, PASSWORD).await).await,
                };
                let told = page.shows(200, "Your sign-in has cancelled that");
                browser.press(told, "Continue").await.shows(200, "Your account");
            }
            "reset" => {
                let page =
                    browser.choose_password(&world.reset_link(ADA).await, NEW_PASSWORD).await;
                match &ada.passkey {
                    Some(passkey) => passkey.sign_in(&browser, &page).await,
                    None => with_code(page).await,
                };
            }
            "this wasn’t me" => drop(browser.fill(&not_me, "Secure my account", &[]).await),
            "api" => {
                let requests = format!("/users/{}/recovery-requests", ada.id);
                assert_eq!(world.order(&format!("GET {requests}")).await["items"][0]["lost"], loss);
                let cancel =
                    async || world.admin(&format!("DELETE {requests}/{loss}"), Value::Null).await;
                assert_eq!([cancel().await.status, cancel().await.status], [204, 404]);
            }
            "command" => {
                let shown = world.run(&["user", "show", ADA, "--json"]).await.json();
                assert_eq!(shown["recovery_requests"][0]["lost"], loss);
                world.run(&["user", "cancel-recovery", ADA, loss, "--json"]).await.json();
            }
            _ => drop(world.order(&format!("POST /users/{}/disable", ada.id)).await),
        }
        world.pass(7 * DAY).await;
        assert!(ada.still_has_it(&world).await, "{loss} by {way}");
        assert!(
            world.history(&ada.id).await.contains(&"recovery.cancelled".into()),
            "{loss} by {way}"
        );
    }
}

#[tokio::test]
async fn a_new_password_cancels_what_the_old_one_asked_for() {
    for loss in ["mailbox", "passkeys"] {
        let world = World::new().await;
        let asker = Loser::of(&world, loss).await.ask(&world).await;
        asker
            .choose_password("/account/password", NEW_PASSWORD)
            .await
            .shows(200, "Password changed");
        assert_eq!(waiting(&world).await, 0, "{loss}");
    }
}

#[tokio::test]
async fn it_is_shown_at_every_sign_in_and_on_the_account_page() {
    let world = World::new().await;
    let ada = Loser::of(&world, "mailbox").await;
    ada.ask(&world).await;
    let aim = format!(
        "someone using Firefox on Linux at 127.0.0.1 asked to change your address to {NEW_ADDRESS}"
    );
    ada.browser.open("/account").await.shows(200, &aim);

    let browser = world.browser();
    let notice = async || {
        let page = browser.open(&world.app.authorize(&[("prompt", "login")])).await;
        browser.enter(&page, ADA, PASSWORD).await.shows(200, &aim).clone()
    };
    assert!(browser.press(&notice().await, "Continue").await.has_code());
    let cancelled = browser.press(&notice().await, "Cancel the request").await;
    assert!(browser.open(&cancelled.link("Continue")).await.has_code());
    assert_eq!(waiting(&world).await, 0);
}

#[tokio::test]
async fn nobody_else_starts_or_cancels_one() {
    for loss in LOSSES {
        let world = World::new().await;
        let (browser, link) = Loser::of(&world, loss).await.begin_to_ask(&world).await;
        let token = query_of(&link, "token").unwrap();
        world
            .browser()
            .post("/recover/confirm", &[("token", &token)])
            .await
            .shows(400, "browser where");
        world.browser().post(&format!("/recover/{loss}"), &[]).await.shows(200, "Sign in to");
        assert_eq!(waiting(&world).await, 0);

        let page = browser.open(&link).await;
        let racing =
            join_all((0..3).map(async |_| browser.press(&page, "Start the wait").await.status));
        assert_eq!(racing.await.iter().filter(|status| **status == 200).count(), 1);
        let id = world.database.value("SELECT id FROM recovery_requests").await;
        world.add_user(BOB).await;
        let cancel =
            async |browser: Browser| browser.post("/account/recovery/cancel", &[("id", &id)]).await;
        cancel(world.browser()).await.shows(200, "nothing was done just now");
        cancel(world.visit(BOB).await.0).await.shows(400, "no longer waiting");
        assert_eq!(waiting(&world).await, 1);
    }
}

#[tokio::test]
async fn a_password_chosen_by_a_reset_link_is_no_password_for_a_lost_authenticator() {
    let world = World::new().await;
    Loser::of(&world, "authenticator").await;
    let thief = world.browser();
    let code_page = thief.choose_password(&world.reset_link(ADA).await, NEW_PASSWORD).await;
    let page = thief.fill(&code_page.link("Lost"), "Sign in to continue", &[]).await;
    thief.enter(&page, ADA, NEW_PASSWORD).await.shows(400, "don’t match");
    assert!(world.settled_mail().await.iter().all(|mail| !mail.subject.contains("request")));
}

#[tokio::test]
async fn the_code_is_needed_for_the_other_two_and_a_passkey_leaves_no_wait_for_the_address() {
    let world = World::new().await;
    let ada = Loser::of(&world, "authenticator").await;
    let halfway = world.browser();
    let attempt = halfway.try_password(ADA, PASSWORD).await.field("attempt");
    let ask = [("attempt", &*attempt), ("email", NEW_ADDRESS)];
    halfway.post("/recover/mailbox", &ask).await.shows(200, "Sign in to");

    let (owner, totp) = (world.browser(), ada.totp.unwrap());
    totp.enter(&world, &owner, &owner.try_password(ADA, PASSWORD).await).await;
    Passkey::added_in(&world, &owner).await;
    owner.open("/recover/mailbox").await.shows(200, "change its address at once");
    owner.post("/recover/mailbox", &ask[1..]).await.shows(409, "at once");
    let thief = world.browser();
    totp.enter(&world, &thief, &thief.try_password(ADA, PASSWORD).await).await;
    thief.post("/recover/mailbox", &ask[1..]).await.shows(200, "Use your passkey");
    world.wait(6 * MINUTE);
    thief.post("/recover/passkeys", &[]).await.shows(200, "Enter your code");
    assert!(world.settled_mail().await.iter().all(|mail| mail.to == ADA));
}

#[tokio::test]
async fn someone_slow_to_give_up_on_their_code_signs_in_again_and_is_not_asked_for_it() {
    let world = World::new().await;
    Loser::of(&world, "authenticator").await;
    let browser = world.browser();
    let code_page = browser.try_password(ADA, PASSWORD).await;
    world.wait(10 * MINUTE);
    let sign_in = browser.fill(&code_page.link("Lost"), "Sign in to continue", &[]).await;
    let page = browser.enter(&sign_in, ADA, PASSWORD).await;
    browser.press(&page, "Ask to turn off").await.shows(200, "Check your email");
}

#[tokio::test]
async fn a_passkey_that_turns_up_on_the_way_ends_the_questions() {
    let world = World::new().await;
    let (_, owner, _) = world.ada().await;
    let (_, passkey) =
        (Totp::added_in(&world, &owner).await, Passkey::added_in(&world, &owner).await);
    for loss in ["passkeys", "authenticator"] {
        world.wait(HOUR);
        let page = owner.fill(&format!("/recover/{loss}"), "Sign in to continue", &[]).await;
        passkey.sign_in(&owner, &page).await.shows(200, "at once");
    }
}

#[tokio::test]
async fn someone_with_only_lost_passkeys_asks_with_one_mail() {
    let world = World::new().await;
    let ada = Loser::of(&world, "passkeys").await;
    world.order(&format!("DELETE /users/{}/factors/password", ada.id)).await;
    let browser = world.browser();
    let lost = browser.open("/login").await.link("Lost your passkeys?");
    let sign_in = browser.fill(&lost, "Sign in to continue", &[]).await;
    browser.fill(&sign_in.link("Forgot"), "Send the link", &[("email", ADA)]).await;
    let page =
        browser.choose_password(&world.mail.take(ADA, "Reset your").await.link(), PASSWORD).await;
    browser.press(&page, "Ask to remove").await.shows(200, "Your request is waiting");
    browser.press(&page, "Ask to remove").await.shows(409, "already waiting");
    world.pass(3 * DAY).await;
    assert!(world.factors(&ada.id).await.is_empty());
}

#[tokio::test]
async fn a_google_account_serves_as_the_sign_in_for_a_lost_mailbox() {
    let (world, google) = Google::world(&[]).await;
    let browser = world.browser();
    google.sign_in(&world, &browser, json!({})).await;
    world.wait(HOUR);
    let lost = browser.open("/account/email").await.link("Lost this mailbox?");
    let sign_in = browser.fill(&lost, "Sign in to continue", &[]).await;
    let departure = browser.press(&sign_in, "Continue with Google").await;
    let page = google.round_trip(&world, &browser, &departure, json!({})).await;
    browser
        .submit(&page, "Send the link", &[("email", "nonsense")])
        .await
        .shows(400, "Enter an email");
    browser.submit(&page, "Send the link", &[("email", NEW_ADDRESS)]).await;
    let link = world.mail.take(NEW_ADDRESS, "Confirm").await.link();
    browser.fill(&link, "Start the wait", &[]).await.shows(200, "Your request is waiting");
}

#[tokio::test]
async fn an_address_that_is_taken_during_the_wait_cancels_it() {
    let world = World::new().await;
    let ada = Loser::of(&world, "mailbox").await;
    ada.ask(&world).await;
    world.add_user(NEW_ADDRESS).await;
    world.pass(7 * DAY).await;
    assert!(
        world.mail.take(NEW_ADDRESS, "was cancelled").await.text.contains("now has an account")
    );
    assert!(ada.still_has_it(&world).await && waiting(&world).await == 0);
}

#[tokio::test]
async fn the_waits_are_settings_and_a_request_outlasts_a_restart() {
    let mut world = World::with(&[("FACTOR_WAIT", "2h"), ("ADDRESS_WAIT", "30d")]).await;
    world.browser().open("/recover/mailbox").await.shows(200, "a wait of 30 days");
    let ada = Loser::of(&world, "passkeys").await;
    ada.ask(&world).await;
    world.settled_mail().await;
    world.restart_with(&[("FACTOR_WAIT", "1s")]).await;
    world.pass(HOUR).await;
    assert!(ada.still_has_it(&world).await && world.settled_mail().await.is_empty());
    world.pass(HOUR).await;
    assert!(!ada.still_has_it(&world).await);
}
