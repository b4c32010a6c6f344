//! An invitation that names its app and its inviter.

use crate::support::*;

#[tokio::test]
async fn it_ends_in_the_app_signed_in_and_the_inviter_cannot_write_a_link() {
    let world = World::with(&[("SIGNUP", "closed")]).await;
    let invitation = json!({ "email": BOB, "client_id": "bank", "inviter": "Ada <b> evil.example/x", "metadata": { "team": 7 } });
    world.admin("POST /invitations", invitation).await.ok();
    let mail = world.mail.take(BOB, "invited").await;
    assert!(mail.text.contains("“Ada b evil example x” has invited you"), "{}", mail.text);
    assert!(mail.text.contains("signed in to Example Bank"));

    world.wait(23 * HOUR);
    let browser = world.browser();
    browser.open(&mail.link()).await.shows(200, "Example Bank");
    let onward = browser.skip_offer(browser.set_up_account(&mail.link()).await).await;
    assert!(onward.location().starts_with(RESTART));
    let tokens = world.app.finish(&browser.open(&world.app.authorize(&[])).await).await;
    assert_eq!(claims(&tokens.id)["metadata"], json!({ "team": 7 }));
}

#[tokio::test]
async fn one_that_is_refused_leaves_no_account_and_one_whose_app_is_gone_still_works() {
    let world = World::new().await;
    world.add_client("plain", json!({})).await;
    for (flags, problem) in [
        (["--client", "nobody"], "no client"),
        (["--client", "plain"], "initiate_login_uri"),
        (["--inviter", ""], "the inviter"),
        (["--metadata", "3"], "JSON object"),
    ] {
        world.run(&[&["user", "invite", BOB], &flags[..]].concat()).await.fails_with(problem);
    }
    assert_eq!(world.database.count("users").await, 0);

    world.run(&["user", "invite", BOB, "--client", "bank"]).await.ok();
    world.admin("DELETE /clients/bank", Value::Null).await;
    let (browser, link) = (world.browser(), world.mail.take(BOB, "invited").await.link());
    browser.skip_offer(browser.set_up_account(&link).await).await.shows(200, "Your account");
}

#[tokio::test]
async fn one_that_is_sent_again_keeps_its_app_and_inviter_and_the_sixth_in_a_day_is_refused() {
    let world = World::new().await;
    world.run(&["user", "invite", BOB, "--client", "bank", "--inviter", "Ada"]).await.ok();
    world.mail.take(BOB, "invited").await;
    for _ in 0..4 {
        world.admin("POST /invitations", json!({ "email": BOB })).await.ok();
        let text = world.mail.take(BOB, "invited").await.text;
        assert!(text.contains("“Ada” has invited") && text.contains("signed in to Example Bank"));
    }
    assert_eq!(world.admin("POST /invitations", json!({ "email": BOB })).await.status, 429);
    world.wait(25 * HOUR);
    world.admin("POST /invitations", json!({ "email": BOB })).await.ok();
}
