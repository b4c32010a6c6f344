//! Webhooks, judged by the Standard Webhooks project's own library.

use std::sync::{
    Arc,
    atomic::{AtomicU16, Ordering::Relaxed},
};

use crate::support::*;

struct Hook {
    id: String,
    secret: String,
}

impl Hook {
    async fn add(world: &World, endpoint: &Stub, events: &[&str]) -> Self {
        let made = world
            .run(&[&["webhook", "add", &endpoint.url, "--json", "--event"], events].concat())
            .await
            .json();
        let text = |name: &str| made[name].as_str().unwrap().to_owned();
        Self { id: text("id"), secret: text("secret") }
    }

    async fn order(&self, world: &World, method: &str, path: &str) -> Value {
        world.order(&format!("{method} /webhooks/{}{path}", self.id)).await
    }

    /// The newest delivery, once it has had that many tries.
    async fn after(&self, world: &World, tries: usize) -> Value {
        let newest = async || {
            Some(self.order(world, "GET", "/deliveries").await["items"][0].clone())
                .filter(|it| it["tries"] == tries)
        };
        eventually("a try to be saved", newest).await
    }
}

fn is_signed_by(secret: &str, request: &Received) -> bool {
    standardwebhooks::Webhook::new(secret)
        .unwrap()
        .verify(request.body.as_bytes(), &request.headers)
        .is_ok()
}

fn body(request: &Received) -> Value {
    serde_json::from_str(&request.body).unwrap()
}

async fn switchable(first: u16) -> (Stub, Arc<AtomicU16>) {
    let status = Arc::new(AtomicU16::new(first));
    let read = status.clone();
    (Stub::start(move |_| Answer::With(read.load(Relaxed), "", String::new())).await, status)
}

#[tokio::test]
async fn an_app_hears_of_the_kinds_that_it_chose_and_of_nothing_personal() {
    let world = World::new().await;
    let (deletions, everything) = (Stub::answering(204).await, Stub::answering(200).await);
    let (hook, other) = (
        Hook::add(&world, &deletions, &["user.deleted"]).await,
        Hook::add(&world, &everything, &["*"]).await,
    );
    let (ada, browser, _) = world.proven_ada().await;
    world.move_address(&browser, NEW_ADDRESS).await;
    let dry_run = json!({ "since": "2020-01-01T00:00:00Z", "dry_run": true });
    world.admin(&format!("POST /users/{ada}/secure"), dry_run).await.ok();
    world.order(&format!("DELETE /users/{ada}")).await;

    let told = deletions.receives(1).await.remove(0);
    assert!(is_signed_by(&hook.secret, &told) && !is_signed_by(&other.secret, &told));
    assert!(!is_signed_by(
        &hook.secret,
        &Received { body: told.body.replace(&ada, "7"), ..told.clone() }
    ));
    let event = &world.order("GET /events?limit=1").await["items"][0];
    assert_eq!(
        (&body(&told)["type"], &body(&told)["data"]),
        (&json!("user.deleted"), &json!({ "event_id": event["id"], "user_id": ada }))
    );
    assert_eq!(hook.after(&world, 1).await["state"], "delivered");
    assert_eq!(deletions.received().len(), 1);

    let all = everything
        .receives(
            other.order(&world, "GET", "/deliveries").await["items"].as_array().unwrap().len(),
        )
        .await;
    let bodies: String = all.iter().map(|request| request.body.as_str()).collect();
    assert!(bodies.contains("user.email_changed") && !bodies.contains("user.secured"));
    assert!(
        !bodies.contains('@') && !bodies.contains("ar_") && !bodies.contains("127.0"),
        "{bodies}"
    );
    assert!(!world.database.dump().await.contains(&hook.secret[6..]));
}

#[tokio::test]
async fn retries_begin_within_ten_seconds_and_end_after_days_and_a_replay_keeps_the_id() {
    let world = World::new().await;
    let (endpoint, status) = switchable(500).await;
    let hook = Hook::add(&world, &endpoint, &["user.created"]).await;
    let (began, mut waits) = (world.now(), Vec::new());
    world.add_user(ADA).await;
    let last = loop {
        let delivery = hook.after(&world, waits.len() + 1).await;
        let time = |name: &str| {
            Some(
                chrono::DateTime::parse_from_rfc3339(delivery[name].as_str()?).unwrap().timestamp()
                    as u64,
            )
        };
        let Some(next) = time("next_try_at") else { break delivery };
        waits.push(next - time("tried_at").unwrap());
        world.pass(waits.last().unwrap() + 1).await;
    };
    assert!(waits[0] <= 10 && waits.is_sorted() && world.now() - began > 3 * DAY, "{waits:?}");
    assert_eq!([&last["state"], &last["problem"]], ["failed", "status 500 Internal Server Error"]);

    status.store(200, Relaxed);
    world.run(&["webhook", "replay", &hook.id, last["id"].as_str().unwrap()]).await.ok();
    assert_eq!(hook.after(&world, waits.len() + 2).await["state"], "delivered");
    let all = endpoint.received();
    assert!(
        all.iter().all(|one| one.headers["webhook-id"] == last["id"].as_str().unwrap()
            && one.body == all[0].body)
    );
    assert_ne!(all[0].headers["webhook-timestamp"], all[1].headers["webhook-timestamp"]);
}

#[tokio::test]
async fn a_delivery_outlasts_a_crash_in_the_middle_of_it() {
    let mut world = World::spawned(&[]).await;
    let answers = Arc::new(AtomicU16::new(0));
    let count = answers.clone();
    let endpoint = Stub::start(move |_| match count.fetch_add(1, Relaxed) {
        0 => Answer::Hang,
        _ => Answer::With(200, "", String::new()),
    })
    .await;
    let hook = Hook::add(&world, &endpoint, &["user.created"]).await;
    world.add_user(ADA).await;
    endpoint.receives(1).await;
    // Dropping a process kills it.
    world.processes.clear();
    world.wait(31);
    world.start().await;
    assert!(is_signed_by(&hook.secret, &endpoint.receives(2).await[1]));
    assert_eq!(hook.after(&world, 1).await["state"], "delivered");
}

#[tokio::test]
async fn an_endpoint_that_hangs_delays_no_other_and_no_mail() {
    let world = World::new().await;
    let (slow, quick) = (Stub::start(|_| Answer::Hang).await, Stub::answering(200).await);
    let stuck = Hook::add(&world, &slow, &["user.*"]).await;
    Hook::add(&world, &quick, &["user.*"]).await;
    let ada = world.add_user(ADA).await;
    for _ in 0..99 {
        world.order(&format!("POST /users/{ada}/unlock")).await;
    }
    quick.receives(100).await;
    world.reset_link(ADA).await;
    let tried = world
        .database
        .count(&format!(
            "webhook_deliveries WHERE webhook_id = '{}' AND state <> 'waiting'",
            stuck.id
        ))
        .await;
    assert!(tried == 0 && slow.received().len() < 50, "{}", slow.received().len());
}

#[tokio::test]
async fn no_redirect_is_followed_retry_after_is_heeded_and_gone_switches_it_off() {
    let world = World::new().await;
    let moved = Stub::start(|_| {
        Answer::With(307, "location: /elsewhere\r\nretry-after: 3600\r\n", String::new())
    })
    .await;
    let hook = Hook::add(&world, &moved, &["user.deleted"]).await;
    hook.order(&world, "POST", "/test").await;
    let delivery = hook.after(&world, 1).await;
    assert!(
        delivery["problem"].as_str().unwrap().contains("no redirect is followed")
            && moved.received().len() == 1
    );
    world.wait(59 * MINUTE);
    assert!(delivery["next_try_at"].as_str().unwrap() > world.time().as_str());
    hook.order(&world, "DELETE", "").await;
    world.wait(2 * MINUTE);
    eventually("the job to go", async || (world.database.count("outbox").await == 0).then_some(()))
        .await;
    assert_eq!(moved.received().len(), 1);

    let (endpoint, status) = switchable(410).await;
    let hook = Hook::add(&world, &endpoint, &["user.created"]).await;
    world.add_user(ADA).await;
    assert_eq!(hook.after(&world, 1).await["state"], "failed");
    let bob = world.add_user(BOB).await;
    let missed = hook.after(&world, 0).await;
    let replay = ["webhook", "replay", &hook.id, missed["id"].as_str().unwrap()];
    world.run(&replay).await.fails_with("switched off");
    status.store(200, Relaxed);
    world.run(&["webhook", "update", &hook.id, "--enabled"]).await.ok();
    world.run(&replay).await.ok();
    assert_eq!(body(&endpoint.receives(2).await[1])["data"]["user_id"], bob);
}

#[tokio::test]
async fn both_secrets_sign_during_the_overlap_and_they_outlast_a_change_of_ours() {
    let mut world = World::new().await;
    let endpoint = Stub::answering(200).await;
    let hook = Hook::add(&world, &endpoint, &["user.deleted"]).await;
    let rotated = world
        .admin(
            &format!("POST /webhooks/{}/rotate-secret", hook.id),
            json!({ "overlap_seconds": 60 }),
        )
        .await
        .ok();
    let signers = async |world: &World| {
        let sent = endpoint.received().len();
        hook.order(world, "POST", "/test").await;
        let request = endpoint.receives(sent + 1).await.pop().unwrap();
        [hook.secret.as_str(), rotated["secret"].as_str().unwrap()]
            .map(|secret| is_signed_by(secret, &request))
    };
    assert_eq!(signers(&world).await, [true, true]);
    world.wait(61);
    assert_eq!(signers(&world).await, [false, true]);

    world.stop().await;
    let ours = "a new secret for the server, and long enough";
    world.set("NEW_SECRET", ours);
    world.run(&["change-secret"]).await.ok();
    world.set("SECRET", ours);
    world.start().await;
    assert_eq!(signers(&world).await, [false, true]);
    assert!(!world.run(&["webhook", "show", &hook.id]).await.ok().contains("whsec"));
}

#[tokio::test]
async fn an_address_or_kind_that_will_not_do_is_refused_and_so_is_the_twenty_first() {
    let world = World::new().await;
    // Nothing here causes this event, so no address is called.
    let add = async |url: &str, events: Value| {
        world.admin("POST /webhooks", json!({ "url": url, "events": events })).await
    };
    let long = format!("https://app.example.test/{}", "a".repeat(2000));
    for url in [
        "http://app.example.test/",
        "https://me:pw@app.example.test/",
        "https://app.example.test/#a",
        "file:///x",
        "app",
        &long,
    ] {
        assert_eq!(add(url, json!(["secret.changed"])).await.status, 400, "{url}");
    }
    for events in [json!([]), json!(["user.delted"]), json!(["use*"]), json!(["nothing.*"])] {
        assert_eq!(add("http://127.0.0.1:9/", events).await.status, 400);
    }
    let made =
        join_all((0..22).map(|_| add("http://127.0.0.1:9/", json!(["secret.changed"])))).await;
    assert_eq!(made.iter().filter(|reply| reply.status == 201).count(), 20);
    assert_eq!(made.iter().filter(|reply| reply.status == 409).count(), 2);
}
