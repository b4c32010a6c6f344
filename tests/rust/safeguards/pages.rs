//! What holds for every page: headers, cookies, the CSRF guard, assets and branding.

use reqwest::Method;

use crate::support::*;

/// Read from the routers' source, so that a new form is covered without being listed here.
fn form_addresses() -> Vec<String> {
    let source = concat!(
        include_str!("../../../src/http/pages/mod.rs"),
        include_str!("../../../src/http/pages/account/mod.rs")
    );
    let routes = source.split(".at(").filter(|route| route.contains("post(site.page("));
    let by_link = ["/confirm", "/confirm-email", "/unlock", "/not-me", "/recover/confirm"];
    routes.map(|route| route.split('"').nth(1).unwrap()).chain(by_link).map(str::to_owned).collect()
}

#[tokio::test]
async fn a_foreign_post_to_any_form_gets_403() {
    let world = World::new().await;
    let (_, browser, tokens) = world.ada().await;
    let (own, foreign) = (
        browser.open("/account").await.field("csrf"),
        world.browser().open("/login").await.field("csrf"),
    );
    assert!(form_addresses().len() > 30);
    for address in form_addresses() {
        let post = |token: &str| browser.request(Method::POST, &address).form(&[("csrf", token)]);
        for request in [
            post(""),
            post(&foreign),
            post(&own).header("origin", "https://evil.test"),
            post(&own).header("origin", "null"),
            post(&own).header("sec-fetch-site", "cross-site"),
            post(&own).header("sec-fetch-site", "same-site"),
            world.front.request(Method::POST, &address).form(&[("csrf", &own)]),
        ] {
            assert_eq!(Reply::to(request).await.status, 403, "{address}");
        }
    }
    world.app.assert_live(&tokens).await;
}

#[tokio::test]
async fn every_response_has_the_security_headers() {
    let world = World::new().await;
    let (_, browser, tokens) = world.ada().await;
    let mut replies = vec![
        world.app.userinfo(&tokens.access).await,
        world.app.refresh("x").await,
        world.admin("GET /users", Value::Null).await,
    ];
    for address in [
        "/login",
        "/signup",
        "/account",
        "/missing",
        "/oauth/authorize",
        "/oauth/token",
        "/reset-password",
        "/admin/v1/users",
        "/healthz",
    ] {
        replies.extend([world.front.get(address).await, browser.open(address).await]);
    }
    replies.push(Reply::to(world.front.request(Method::POST, "/login")).await);
    for reply in replies {
        let policy = reply.header("content-security-policy").unwrap();
        assert!(
            policy.contains("default-src 'none'")
                && policy.contains("frame-ancestors 'none'")
                && !policy.contains("unsafe-")
        );
        for (name, value) in [
            ("x-frame-options", "DENY"),
            ("x-content-type-options", "nosniff"),
            ("referrer-policy", "strict-origin"),
            ("strict-transport-security", "max-age=31536000; includeSubDomains"),
            ("cache-control", "no-store"),
        ] {
            assert_eq!(reply.header(name), Some(value), "{reply:?}");
        }
    }
    assert!(
        browser
            .open("/account/security")
            .await
            .header("content-security-policy")
            .unwrap()
            .contains("form-action 'self'")
    );
}

#[tokio::test]
async fn the_policy_can_be_report_only_and_plain_http_has_no_hsts() {
    let world = World::with(&[("CSP", "report-only"), ("ISSUER", "http://localhost:9000")]).await;
    let reply = world.front.get("/login").await;
    assert!(reply.header("content-security-policy-report-only").is_some());
    assert_eq!(
        [reply.header("content-security-policy"), reply.header("strict-transport-security")],
        [None, None]
    );
    let cookie = reply.header("set-cookie").unwrap();
    assert!(
        cookie.starts_with("anteroom_browser=")
            && cookie.contains("HttpOnly")
            && !cookie.contains("Secure")
    );
}

#[tokio::test]
async fn on_https_cookies_are_host_only_and_unprefixed_names_are_never_read() {
    let world = World::new().await;
    world.add_user(ADA).await;
    let browser = world.browser();
    let page = browser.open("/login").await;
    let signed_in = browser
        .send(browser.pressing(&page, "Sign in", &[("email", ADA), ("password", PASSWORD)]))
        .await;
    for cookie in [page.header("set-cookie").unwrap(), signed_in.header("set-cookie").unwrap()] {
        assert!(cookie.starts_with("__Host-") && !cookie.contains("Domain"));
        assert!(
            ["HttpOnly", "Secure", "SameSite=Lax", "Path=/"]
                .iter()
                .all(|flag| cookie.contains(flag)),
            "{cookie}"
        );
    }
    let session = browser.jar.lock().unwrap()["__Host-anteroom_session"].clone();
    for (cookies, status) in [
        ("anteroom_session", 303),
        ("\u{a0}__Host-anteroom_session", 303),
        ("other=é; __Host-anteroom_session", 200),
    ] {
        let request = world
            .front
            .request(Method::GET, "/account")
            .header("cookie", format!("{cookies}={session}").into_bytes());
        assert_eq!(Reply::to(request).await.status, status);
    }
}

#[tokio::test]
async fn assets_have_hashed_names_and_pages_and_mail_follow_the_brand() {
    let mut world = World::new().await;
    let stylesheet = async |world: &World| {
        world.front.get("/login").await.attributes("link[rel=stylesheet]", "href").concat()
    };
    let plain = stylesheet(&world).await;
    let logo = world.file("logo.svg", r#"<svg xmlns="http://www.w3.org/2000/svg"/>"#);
    world
        .restart_with(&[
            ("PRODUCT_NAME", "Acme <&> Co"),
            ("ACCENT_COLOR", "#FFD400"),
            ("LOGO_FILE", &logo),
        ])
        .await;

    let (page, branded) = (world.front.get("/login").await, stylesheet(&world).await);
    assert!(plain != branded && world.front.get(&plain).await.status == 404);
    assert!(world.front.get(&branded).await.body.contains("--accent:#ffd400;--on-accent:#000000"));
    let logo = page.shows(200, "Sign in to Acme <&> Co").attributes("img", "src").concat();
    for asset in [&branded, &logo, &page.attributes("script", "src").concat()] {
        assert_eq!(
            world.front.get(asset).await.header("cache-control"),
            Some("public, max-age=31536000, immutable")
        );
    }
    world.browser().fill("/signup", "Continue", &[("email", ADA)]).await;
    let mail = world.mail.take(ADA, "Acme <&> Co").await;
    assert!(
        mail.html.contains("#ffd400")
            && mail.html.contains(&format!("{ISSUER}{logo}"))
            && !mail.html.contains("<&>")
    );
}

#[tokio::test]
async fn a_users_text_stays_text() {
    let world = World::new().await;
    let name = "<img src=x onerror=alert(1)>\"'; DROP TABLE users;--";
    world
        .admin("POST /users", json!({ "email": ADA, "name": name, "password": PASSWORD }))
        .await
        .ok();
    let browser = world.browser().with_header("user-agent", "<script>https://evil.test</script>");
    let page = browser.try_password(ADA, PASSWORD).await;
    assert!(
        page.field("name") == name
            && page.texts("img").is_empty()
            && !page.body.contains("evil.test")
    );
    assert!(!world.mail.take(ADA, "New sign-in").await.text.contains("evil.test"));
}

#[tokio::test]
async fn a_fault_shows_only_a_request_id_that_finds_the_cause_in_the_log() {
    let world = World::spawned(&[]).await;
    world.database.execute("ALTER TABLE clients RENAME TO misplaced").await;
    for reply in [
        world.front.get(&world.app.authorize(&[])).await,
        world.app.refresh("x").await,
        world.admin("GET /clients", Value::Null).await,
    ] {
        let id = reply.header("x-request-id").unwrap();
        assert!(
            reply.status == 500 && reply.body.contains(id) && !reply.body.contains("clients"),
            "{reply:?}"
        );
        let find = async || world.log().lines().find(|line| line.contains(id)).map(str::to_owned);
        let line: Value = serde_json::from_str(&eventually("the log line", find).await).unwrap();
        assert!(
            line["level"] == "ERROR" && line["cause"].as_str().unwrap().contains("clients"),
            "{line}"
        );
    }
}
