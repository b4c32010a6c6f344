//! The code in a sign-up mail.

use crate::support::*;

const DETAILS: [(&str, &str); 3] =
    [("name", "Ada"), ("password", PASSWORD), ("password_confirmation", PASSWORD)];

async fn ask(world: &World, browser: &Browser, email: &str) -> (Reply, Mail) {
    let sign_in = browser.open(&world.app.authorize(&[("state", "s")])).await;
    let page =
        browser.fill(&sign_in.link("Create an account"), "Continue", &[("email", email)]).await;
    (page, world.mail.take(email, "").await)
}

fn other_than(code: &str) -> String {
    format!("{:08}", (code.parse::<u32>().unwrap() + 1) % 100_000_000)
}

#[tokio::test]
async fn the_code_leads_back_to_the_app_in_the_tab_that_asked() {
    let world = World::new().await;
    let browser = world.browser();
    let (page, mail) = ask(&world, &browser, ADA).await;
    let code = mail.code().unwrap();
    assert!(mail.text.contains("Give this code to nobody") && mail.html.contains(&code));
    assert!(!mail.subject.contains(&code), "a locked phone shows the subject");

    let spaced = format!("{} {}", &code[..4], &code[4..]);
    let form = browser.submit(&page, "Continue", &[("code", &spaced)]).await;
    assert_eq!(form.shows(200, "Set up your account").field("email"), ADA);
    assert_eq!(world.database.count("users").await, 0);
    let redirect =
        browser.skip_offer(browser.submit(&form, "Create account", &DETAILS).await).await;
    assert_eq!(redirect.param("state").unwrap(), "s");
    assert_eq!(claims(&world.app.finish(&redirect).await.id)["email_verified"], true);
    assert_eq!(world.browser().open(&mail.link()).await.status, 400);
    assert!(!world.log().contains(&code));
}

#[tokio::test]
async fn it_works_in_no_other_browser_even_one_that_asked_too() {
    let world = World::new().await;
    let (owner, caller) = (world.browser(), world.browser());
    let code = ask(&world, &owner, ADA).await.1.code().unwrap();
    let fields = [("email", ADA), ("code", &code)];
    caller.post("/signup/code", &fields).await.shows(400, "no longer work");
    ask(&world, &caller, ADA).await;
    caller.post("/signup/code", &fields).await.shows(400, "That code is wrong");
    assert_eq!(caller.post("/signup/finish", &DETAILS).await.status, 400);
    assert_eq!(world.database.count("users").await, 0);
}

#[tokio::test]
async fn five_guesses_in_all_even_at_once_and_then_the_link_still_works() {
    let world = World::with(&[("LIMIT_SIGNIN_PER_IP", "99/1h")]).await;
    let browser = world.browser();
    let (page, mail) = ask(&world, &browser, ADA).await;
    let (code, wrong) = (mail.code().unwrap(), other_than(&mail.code().unwrap()));
    let guesses = join_all(
        (0..12).map(async |_| browser.submit(&page, "Continue", &[("code", &wrong)]).await),
    )
    .await;
    assert_eq!(
        guesses.iter().filter(|reply| reply.text().contains("That code is wrong")).count(),
        5
    );
    browser.submit(&page, "Continue", &[("code", &code)]).await.shows(400, "no longer work");
    assert!(browser.skip_offer(browser.set_up_account(&mail.link()).await).await.has_code());
}

#[tokio::test]
async fn it_expires_after_half_an_hour() {
    let world = World::new().await;
    let browser = world.browser();
    let (page, mail) = ask(&world, &browser, ADA).await;
    world.wait(30 * 60 + 1);
    browser
        .submit(&page, "Continue", &[("code", &mail.code().unwrap())])
        .await
        .shows(400, "no longer work");
}

#[tokio::test]
async fn an_address_with_an_account_gets_no_code_and_its_guesses_are_answered_alike() {
    let world = World::with(&[("LIMIT_SIGNIN_PER_IP", "99/1h")]).await;
    let imported = "eve@example.com";
    world.add_user(BOB).await;
    world.admin("POST /users", json!({ "email": imported, "email_verified": false })).await.ok();
    let mut answers = Vec::new();
    for email in [ADA, BOB, imported] {
        let browser = world.browser();
        let (page, mail) = ask(&world, &browser, email).await;
        assert_eq!(mail.code().is_some(), email == ADA);
        assert_eq!(mail.text.contains("there is no code"), email != ADA);
        let wrong = other_than(&mail.code().unwrap_or("0".to_owned()));
        let mut seen = vec![page.text().replace(email, "")];
        for _ in 0..6 {
            let reply = browser.submit(&page, "Continue", &[("code", &wrong)]).await;
            seen.push(format!("{} {}", reply.status, reply.text().replace(email, "")));
        }
        answers.push(seen);
    }
    assert_eq!([&answers[0], &answers[0]], [&answers[1], &answers[2]]);
    world.browser().fill("/forgot-password", "Send the link", &[("email", BOB)]).await;
    assert_eq!(world.mail.take(BOB, "Reset your").await.code(), None);
}

#[tokio::test]
async fn two_tabs_keep_their_own_sign_ups_through_reloads() {
    let world = World::new().await;
    let browser = world.browser();
    let (first, second) = (ask(&world, &browser, ADA).await, ask(&world, &browser, BOB).await);
    browser.fill("/forgot-password", "Send the link", &[("email", "eve@example.com")]).await;
    let mut forms = Vec::new();
    for (page, mail) in [first, second] {
        let reloaded = browser.open(&page.field("here")).await;
        forms.push(browser.submit(&reloaded, "Continue", &[("code", &mail.code().unwrap())]).await);
    }
    assert_eq!([forms[0].field("email"), forms[1].field("email")], [ADA, BOB]);
    let redirect =
        browser.skip_offer(browser.submit(&forms[0], "Create account", &DETAILS).await).await;
    assert_eq!(claims(&world.app.finish(&redirect).await.id)["email"], ADA);
}
