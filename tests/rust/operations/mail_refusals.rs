//! What a mail server's refusal leads to, and who gets to see it.

use crate::support::*;

/// The newest mail to that address, once it has been tried.
async fn tried(world: &World, email: &str) -> Value {
    eventually("a try", async || {
        let mail =
            world.order(&format!("GET /mail?{}", encode(&[("email", email)]))).await["items"][0]
                .take();
        mail.get("tried_at").is_some().then_some(mail)
    })
    .await
}

async fn sign_up(world: &World, email: &str) {
    world.browser().post("/signup", &[("email", email)]).await.shows(200, "Check your email");
}

#[tokio::test]
async fn a_refused_sender_is_shown_and_its_mail_waits_at_whichever_stage() {
    const REPLY: &str = "550 5.7.1 sending domain not set up";
    let port = free_port();
    let world = World::spawned(&[("METRICS_LISTEN", &format!("127.0.0.1:{port}"))]).await;
    let metrics = Front::new(ISSUER);
    metrics.ports.lock().unwrap().push(port);
    let check = async |name: &str| {
        let findings: Value = serde_json::from_str(&world.doctor().await).unwrap();
        findings.as_array().unwrap().iter().find(|one| one["check"] == name).unwrap().clone()
    };
    for command in ["MAIL", "RCPT", "DATA"] {
        world.mail.state().refusing = Some((command, REPLY));
        let email = format!("{}@example.com", command.to_lowercase());
        sign_up(&world, &email).await;
        let mail = tried(&world, &email).await;
        assert_eq!([&mail["state"], &mail["problem"]], ["waiting", REPLY]);
        assert!(metrics.get("/metrics").await.body.contains("anteroom_mail_sender_refused 1"));
        assert_eq!(
            check("mail sender").await["detail"],
            format!("refused, with 1 waiting: {REPLY}")
        );
        assert_eq!(check("mail server").await["health"] == "failed", command == "MAIL");

        world.mail.state().refusing = None;
        assert_eq!(world.settled_mail().await.len(), 1);
        let mail = tried(&world, &email).await;
        assert!(mail["state"] == "sent" && mail.get("problem").is_none(), "{mail}");
    }
    assert!(metrics.get("/metrics").await.body.contains("anteroom_mail_sender_refused 0"));
    assert_eq!(check("mail sender").await["health"], "ok");
}

#[tokio::test]
async fn an_address_that_can_never_be_mailed_is_given_up_at_once() {
    let world = World::new().await;
    for (email, reply) in [
        ("rate@quota.example", "550 No such user <rate@quota.example>"),
        ("limit@example.com", "550-5.1.1 <limit@example.com>\r\n550 5.1.1 does not exist"),
        ("odd@example.com", "501 Invalid RCPT TO address provided"),
    ] {
        world.mail.state().refusing = Some(("RCPT", reply));
        sign_up(&world, email).await;
        let mail = tried(&world, email).await;
        assert!(mail["state"] == "refused" && mail["tries"] == 1, "{mail}");
    }
    world.mail.state().refusing = None;
    sign_up(&world, "zoë@example.com").await;
    world.mail.take("zoë@example.com", "Confirm").await;
    world.mail.state().lacks_utf8 = true;
    sign_up(&world, "åsa@example.com").await;
    let mail = tried(&world, "åsa@example.com").await;
    assert!(
        mail["state"] == "refused" && mail["problem"].to_string().contains("SMTPUTF8"),
        "{mail}"
    );
    sign_up(&world, "ada@bücher.example").await;
    assert_eq!(world.settled_mail().await.len(), 1);
}

#[tokio::test]
async fn a_users_mail_is_listed_with_its_fate_and_without_its_link() {
    let world = World::new().await;
    let (ada, browser, _) = world.ada().await;
    let link = world.reset_link(ADA).await;
    world.settled_mail().await;
    assert_eq!(browser.post("/account/export", &[]).await.json()["mail"][0]["state"], "sent");
    world.mail.state().refusing = Some(("DATA", format!("554 5.7.1 {link} is listed").leak()));
    world.browser().post("/forgot-password", &[("email", ADA)]).await;
    assert_eq!(tried(&world, ADA).await["problem"], "554 5.7.1 [link] is listed");
    world.pass(HOUR).await;

    let listed = world.order(&format!("GET /users/{ada}/mail")).await["items"].take();
    let fates = listed
        .as_array()
        .unwrap()
        .iter()
        .map(|mail| format!("{} {}", mail["state"], mail["subject"]));
    assert_eq!(
        Vec::from_iter(fates),
        [
            r#""expired" "Reset your Anteroom password""#,
            r#""sent" "Reset your Anteroom password""#,
            r#""sent" "New sign-in to your Anteroom account""#
        ]
    );
    assert!(!world.database.dump().await.contains("token="));
    assert!(world.run(&["user", "mail", &ada]).await.ok().contains("[link] is listed"));
    assert_eq!(world.run(&["user", "mail", ADA, "--json"]).await.json()[2]["id"], listed[2]["id"]);
    world.run(&["user", "mail", "nobody"]).await.fails_with("no such user");
    world.order(&format!("DELETE /users/{ada}")).await;
    assert_eq!(world.database.count("mail_records").await, 0);
}

#[tokio::test]
async fn one_refused_mail_is_no_refused_sender_once_another_has_gone_out() {
    let world = World::new().await;
    world.mail.state().refusing = Some(("RCPT TO:<ada", "554 5.7.1 Access denied"));
    let alarms = async || world.doctor().await.contains("refused, with 1 waiting");
    sign_up(&world, ADA).await;
    tried(&world, ADA).await;
    assert!(alarms().await);
    sign_up(&world, BOB).await;
    tried(&world, BOB).await;
    let tries = tried(&world, ADA).await["tries"].take();
    world.wait(5 * MINUTE);
    eventually("another try", async || (tried(&world, ADA).await["tries"] != tries).then_some(()))
        .await;
    assert!(!alarms().await);
}
