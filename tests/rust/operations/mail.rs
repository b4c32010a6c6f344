//! Mail that survives: retries, outages, restarts, quotas and TLS.

use crate::support::*;

async fn ask_for_mail(world: &World) {
    world
        .browser()
        .fill("/signup", "Continue", &[("email", ADA)])
        .await
        .shows(200, "Check your email");
}

async fn tried(server: &MailServer) {
    eventually("a connection", async || (server.state().connections > 0).then_some(())).await;
}

/// How long after its last try the waiting mail is due again, in milliseconds.
async fn pause_after_try(world: &World, tries: u32) -> u64 {
    eventually("the try to be saved", async || {
        let now = world.clock().since_epoch().as_millis();
        let rows = world
            .database
            .rows(&format!("SELECT due_at - {now} FROM outbox WHERE tries >= {tries}"))
            .await;
        // While a try is under way, the mail is due only when its lease of 30 seconds ends.
        Some(rows.first()?[0].parse::<i64>().unwrap().max(0) as u64).filter(|pause| *pause < 10_000)
    })
    .await
}

#[tokio::test]
async fn no_response_waits_for_smtp() {
    let world = World::new().await;
    world.mail.state().hanging = true;
    ask_for_mail(&world).await;
    tried(&world.mail).await;
    assert!(world.mail.take_all().is_empty());
    world.mail.state().hanging = false;
    assert_eq!(world.settled_mail().await.len(), 1);
}

#[tokio::test]
async fn mail_waits_out_an_outage_and_a_restart() {
    let mut world = World::new().await;
    world.mail.state().down = true;
    ask_for_mail(&world).await;
    assert!(pause_after_try(&world, 1).await <= 4000);
    world.stop().await;
    world.mail.state().down = false;
    world.wait(5 * MINUTE);
    world.start().await;
    let mails = world.settled_mail().await;
    assert_eq!(mails.len(), 1);
    world.browser().open(&mails[0].link()).await.shows(200, "Set up your account");
}

#[tokio::test]
async fn throttling_and_quota_replies_are_retried() {
    let world = World::with(&[("LIMIT_SIGNUP_PER_ADDRESS", "9/1h")]).await;
    for refusal in [
        "454 Throttling failure: Maximum sending rate exceeded",
        "550 Too many requests",
        "550 You have reached your daily email sending quota",
    ] {
        world.mail.state().refusals.push_back(refusal);
        ask_for_mail(&world).await;
        let mails = world.settled_mail().await;
        assert!(mails.len() == 1 && mails[0].raw.contains("Resend-Idempotency-Key: "), "{refusal}");
    }
}

#[tokio::test]
async fn mail_to_a_mailbox_that_does_not_exist_is_given_up() {
    let world = World::new().await;
    world.mail.state().refusals.push_back("550 5.1.1 No such user");
    ask_for_mail(&world).await;
    assert!(world.settled_mail().await.is_empty());
    assert_eq!(world.mail.state().connections, 1);
}

#[tokio::test]
async fn mail_whose_link_has_expired_is_dropped() {
    let mut world = World::new().await;
    world.add_user(BOB).await;
    world.mail.state().down = true;
    ask_for_mail(&world).await;
    world.browser().fill("/forgot-password", "Send the link", &[("email", BOB)]).await;
    world.stop().await;
    world.wait(HOUR);
    world.mail.state().down = false;
    world.start().await;
    assert_eq!(
        world.settled_mail().await.iter().map(|mail| mail.to.as_str()).collect::<Vec<_>>(),
        [ADA]
    );
}

#[tokio::test]
async fn each_mail_is_sent_once_however_many_workers_there_are() {
    let world = World::with(&[("LIMIT_SIGNUP_PER_IP", "99/1h")]).await;
    join_all((0..30).map(async |n| {
        world.browser().post("/signup", &[("email", &format!("u{n}@example.com"))]).await
    }))
    .await;
    let mut recipients: Vec<_> =
        world.settled_mail().await.into_iter().map(|mail| mail.to).collect();
    recipients.sort();
    assert!(recipients.len() == 30 && recipients.windows(2).all(|pair| pair[0] != pair[1]));
}

#[tokio::test]
async fn starttls_and_implicit_tls_work_with_a_login() {
    for (encryption, scheme) in [(Encryption::StartTls, "smtp"), (Encryption::Implicit, "smtps")] {
        let (mut world, server) =
            (World::unstarted(&[]).await, MailServer::start(encryption).await);
        server.state().login = Some("AKIA:a/b+c@d");
        world.set("SMTP_URL", &format!("{scheme}://AKIA:a%2Fb+c%40d@localhost:{}", server.port));
        world.set("SMTP_CA_FILE", &world.file("ca.pem", &server.certificate));
        world.start().await;
        ask_for_mail(&world).await;
        let mail = server.take(ADA, "Confirm").await;
        assert!(mail.encrypted && mail.login.as_deref() == Some("AKIA:a/b+c@d"));
    }
}

#[tokio::test]
async fn nothing_is_sent_in_the_clear_or_to_an_unknown_certificate_where_tls_is_due() {
    for (encryption, url) in [
        (Encryption::None, "smtp://localhost:PORT?tls=required"),
        (Encryption::StartTls, "smtp://localhost:PORT"),
        (Encryption::Implicit, "smtps://localhost:PORT"),
    ] {
        let server = MailServer::start(encryption).await;
        let world =
            World::with(&[("SMTP_URL", &url.replace("PORT", &server.port.to_string()))]).await;
        ask_for_mail(&world).await;
        pause_after_try(&world, 1).await;
        assert!(server.state().connections > 0 && server.take_all().is_empty(), "{url}");
    }
}
