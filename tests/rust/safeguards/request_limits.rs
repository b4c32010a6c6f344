//! The stated limits on what a caller may send, and on what it can make us keep.

use reqwest::Method;
use tokio::{
    io::{AsyncReadExt, AsyncWriteExt},
    net::TcpStream,
};

use crate::support::*;

async fn connect(port: u16) -> TcpStream {
    TcpStream::connect(("127.0.0.1", port)).await.unwrap()
}

/// What the server sends before it closes the connection, which it has to do by itself.
async fn last_words(port: u16, sent: &str) -> String {
    let (mut stream, mut answer) = (connect(port).await, Vec::new());
    let _ = stream.write_all(sent.as_bytes()).await;
    let _ =
        tokio::time::timeout(std::time::Duration::from_secs(60), stream.read_to_end(&mut answer))
            .await
            .unwrap();
    String::from_utf8(answer).unwrap()
}

const POST: &str =
    "POST /oauth/token HTTP/1.1\r\nhost: x\r\ncontent-type: application/x-www-form-urlencoded\r\n";

#[tokio::test]
async fn what_is_too_large_or_too_deep_is_refused() {
    let world = World::with(&[("READ_TIMEOUT", "2s"), ("IDLE_TIMEOUT", "2s")]).await;
    let (port, big) = (world.front.port(), "x".repeat(65 * 1024));
    assert!(
        last_words(port, &format!("{POST}content-length: 65537\r\n\r\n"))
            .await
            .starts_with("HTTP/1.1 413")
    );
    let chunked =
        format!("{POST}transfer-encoding: chunked\r\n\r\n{:x}\r\n{big}\r\n0\r\n\r\n", big.len());
    assert!(last_words(port, &chunked).await.starts_with("HTTP/1.1 413"));
    assert!(
        last_words(port, &format!("GET / HTTP/1.1\r\nbig: {}\r\n\r\n", &big[..33 * 1024]))
            .await
            .starts_with("HTTP/1.1 431")
    );
    world.front.get(&format!("/login?x={}", &big[..8200])).await.shows(414, "longer than 8 KiB");

    let deep = world.front.request(Method::POST, "/admin/v1/clients").bearer_auth(&world.admin_key);
    let deep = deep.header("content-type", "application/json").body(format!(
        "{}{}",
        "[".repeat(20_000),
        "]".repeat(20_000)
    ));
    Reply::to(deep).await.shows(400, "recursion limit");
    assert_eq!(world.browser().try_password(&big[..60_000], PASSWORD).await.status, 400);
    assert_eq!(world.browser().try_password(ADA, &big[..60_000]).await.status, 400);
}

#[tokio::test]
async fn slow_and_idle_senders_are_cut_off() {
    let world = World::with(&[("READ_TIMEOUT", "2s"), ("IDLE_TIMEOUT", "3s")]).await;
    let (port, half_a_body) = (world.front.port(), format!("{POST}content-length: 10\r\n\r\nhalf"));
    let answers = join_all(
        ["", "GET /login HTTP/1.1\r\nhost:", &half_a_body, "GET /healthz HTTP/1.1\r\n\r\n"]
            .map(|sent| last_words(port, sent)),
    )
    .await;
    assert_eq!(
        answers.iter().map(|answer| answer.get(9..12).unwrap_or("")).collect::<Vec<_>>(),
        ["", "", "408", "200"]
    );
}

/// Whether the connection still answers.
async fn answers(stream: &mut TcpStream) -> bool {
    let _ = stream.write_all(b"GET /healthz HTTP/1.1\r\n\r\n").await;
    stream.read(&mut [0; 2048]).await.is_ok_and(|count| count > 0)
}

#[tokio::test]
async fn an_idle_connection_outlasts_a_slow_one_unless_places_are_short() {
    let settings = [("READ_TIMEOUT", "1s"), ("IDLE_TIMEOUT", "1h"), ("MAX_CONNECTIONS", "3")];
    let mut world = World::unstarted(&settings).await;
    world.start().await;
    let port = world.front.port();
    let (mut idle, mut slow) = (connect(port).await, connect(port).await);
    assert!(answers(&mut idle).await && answers(&mut slow).await);
    // A byte at a time, so that only a limit on the whole head can end it.
    slow.write_all(b"GET /healthz HTTP/1.1\r\nslow: ").await.unwrap();
    eventually("the end of the slow head", async || slow.write_all(b"x").await.err()).await;
    assert_eq!(last_words(port, "").await, "");
    assert!(answers(&mut idle).await);

    let mut crowd = [idle, connect(port).await, connect(port).await];
    assert_eq!(join_all(crowd.iter_mut().map(answers)).await, [true; 3]);
    let ask = async || last_words(port, "GET /healthz HTTP/1.1\r\nconnection: close\r\n\r\n").await;
    eventually("room again", async || ask().await.starts_with("HTTP/1.1 200").then_some(())).await;
}

#[tokio::test]
async fn a_refusal_leaves_its_connection_usable_or_says_that_it_closes() {
    let world = World::new().await;
    let mut stream = connect(world.front.port()).await;
    for (path, status) in [("/admin/v1/users", "401"), ("/healthz", "405"), ("/oauth/none", "404")]
    {
        let head =
            format!("POST {path} HTTP/1.1\r\nexpect: 100-continue\r\ncontent-length: 2\r\n\r\n");
        let mut answer = [0; 2048];
        for (sent, expected) in [(&*head, "100"), ("{}", status)] {
            stream.write_all(sent.as_bytes()).await.unwrap();
            let count = stream.read(&mut answer).await.unwrap();
            assert_eq!(answer[..count].get(9..12), Some(expected.as_bytes()), "{path}");
        }
    }
    let too_large =
        last_words(world.front.port(), &format!("{POST}content-length: 65537\r\n\r\n")).await;
    assert!(too_large.contains("connection: close"), "{too_large}");
}

#[tokio::test]
async fn connections_beyond_the_limit_get_503() {
    let mut world = World::unstarted(&[("MAX_CONNECTIONS", "3"), ("READ_TIMEOUT", "5m")]).await;
    world.start().await;
    let port = world.front.port();
    let held = join_all((0..3).map(|_| connect(port))).await;
    let ask = async || last_words(port, "GET /healthz HTTP/1.1\r\nconnection: close\r\n\r\n").await;
    assert!(ask().await.starts_with("HTTP/1.1 503 Service Unavailable\r\nretry-after:"));
    drop(held);
    eventually("room again", async || ask().await.starts_with("HTTP/1.1 200").then_some(())).await;
}

#[tokio::test]
async fn anonymous_traffic_leaves_nothing_that_lasts() {
    let world = World::with(&[("LIMIT_STARTS_PER_IP", "10/1h")]).await;
    let mut statuses = Vec::new();
    for n in 0..8 {
        let (browser, email) = (world.browser(), format!("u{n}@example.com"));
        statuses.push(browser.open(&world.app.authorize(&[])).await.status);
        statuses.push(browser.post("/login/passkey/options", &[]).await.status);
        browser.open("/login").await.shows(200, "Sign in");
        browser.try_password(&email, PASSWORD).await;
        browser.post("/signup", &[("email", &email)]).await;
    }
    assert_eq!(statuses, [[200; 10].as_slice(), &[429; 6]].concat());
    // The starts that were let through, and a code for each sign-up.
    assert_eq!(
        world.database.count("attempts").await + world.database.count("challenges").await,
        10 + 8
    );
    world.settled_mail().await;
    // More than one batch of the sweep.
    let many = "WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 1200)";
    world
        .database
        .execute(&format!("INSERT INTO counters (subject, lane, hits, expires_at) {many} SELECT 'old' || i, '', 1, i FROM n"))
        .await;

    world.wait(DAY + 1);
    world.maintain().await;
    for table in [
        "attempts",
        "challenges",
        "counters",
        "links",
        "mail_records",
        "outbox",
        "users",
        "events WHERE operator IS NULL",
    ] {
        assert_eq!(world.database.count(table).await, 0, "{table}");
    }
}

#[tokio::test]
async fn anonymous_traffic_from_many_addresses_has_a_ceiling_too() {
    let world =
        World::with(&[("LIMIT_ANONYMOUS_TOTAL", "6/1h"), ("TRUSTED_PROXIES", "127.0.0.1")]).await;
    let (_, signed_in, _) = world.ada().await;
    let mut statuses = Vec::new();
    for n in 0..8 {
        let browser = world.browser().with_header("x-forwarded-for", &format!("203.0.113.{n}"));
        statuses.push(browser.open(&world.app.authorize(&[])).await.status);
    }
    assert_eq!(statuses, [200, 200, 200, 200, 200, 429, 429, 429]);
    assert!(signed_in.open(&world.app.authorize(&[])).await.has_code());
}

#[cfg(target_os = "linux")]
#[tokio::test]
async fn a_caller_that_stops_reading_loses_its_connection() {
    let mut world = World::unstarted(&[("MAX_CONNECTIONS", "1"), ("READ_TIMEOUT", "1s")]).await;
    world.start().await;
    let port = world.front.port();
    let page = last_words(port, "GET /login HTTP/1.1\r\nconnection: close\r\n\r\n").await;
    let stylesheet = page.split('"').find(|part| part.ends_with(".css")).unwrap();
    let mut deaf = connect(port).await;
    deaf.write_all(format!("GET {stylesheet} HTTP/1.1\r\n\r\n").repeat(2000).as_bytes())
        .await
        .unwrap();
    let ask = async || last_words(port, "GET /healthz HTTP/1.1\r\nconnection: close\r\n\r\n").await;
    assert!(ask().await.starts_with("HTTP/1.1 503"));
    eventually("room again", async || ask().await.starts_with("HTTP/1.1 200").then_some(())).await;
}
