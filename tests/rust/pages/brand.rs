//! The operator's links, logos and stylesheet.

use std::path::Path;

use crate::support::*;

const LINKS: [(&str, &str); 3] = [
    ("SUPPORT_URL", "mailto:help@bank.example"),
    ("TERMS_URL", "https://bank.example/terms"),
    ("PRIVACY_URL", "https://bank.example/privacy"),
];

fn logo(mark: &str) -> String {
    format!(r#"<svg xmlns="http://www.w3.org/2000/svg" id="{mark}"/>"#)
}

#[tokio::test]
async fn help_terms_and_privacy_are_on_pages_and_in_mail() {
    let world = World::with(&LINKS).await;
    let page = world.browser().fill("/signup", "Continue", &[("email", ADA)]).await;
    assert_eq!(page.attributes("footer > a", "href"), LINKS.map(|(_, address)| address));
    let mail = world.mail.take(ADA, "").await;
    for (_, address) in LINKS {
        assert!(
            mail.html.contains(address)
                && mail.text.contains(address.trim_start_matches("mailto:")),
            "{address}"
        );
    }
}

#[tokio::test]
async fn every_dead_end_names_the_way_to_help() {
    let world = World::with(&LINKS).await;
    let browser = world.browser();
    world.order(&format!("POST /users/{}/disable", world.add_user(ADA).await)).await;
    let mut dead_ends = vec![browser.send(browser.posting("/login", &[])).await];
    for address in [
        "/missing",
        "/oauth/authorize?client_id=nobody",
        "/reset-password?token=x",
        "/verify-email?token=x",
        "/done?page=x",
    ] {
        dead_ends.push(browser.open(address).await);
    }
    for page in dead_ends {
        assert!(page.attributes("main a", "href").contains(&LINKS[0].1.to_owned()), "{page:?}");
    }
}

#[tokio::test]
async fn a_stylesheet_and_logos_are_served_from_here_and_a_clients_logo_only_for_it() {
    let mut world = World::new().await;
    let light = world.file("logo.svg", logo("light"));
    let folder = Path::new(&light).with_file_name("logos");
    std::fs::create_dir(&folder).unwrap();
    std::fs::write(folder.join("bank.svg"), logo("bank")).unwrap();
    let (dark, styles) =
        (world.file("dark.svg", logo("dark")), world.file("own.css", "h1 { color: teal }"));
    world
        .restart_with(&[
            ("LOGO_FILE", &light),
            ("DARK_LOGO_FILE", &dark),
            ("STYLESHEET_FILE", &styles),
            ("CLIENT_LOGOS_DIR", folder.to_str().unwrap()),
        ])
        .await;
    let page = world.browser().open(&world.app.authorize(&[])).await;
    for (selector, attribute, expected) in [
        (".brand img", "src", logo("light")),
        (".brand source[media*=dark]", "srcset", logo("dark")),
        (".client-logo img", "src", logo("bank")),
        ("link[rel=stylesheet]", "href", "h1 { color: teal }".to_owned()),
    ] {
        let address = page.attributes(selector, attribute).pop().expect(selector);
        assert_eq!(world.front.get(&address).await.body, expected);
    }
    let other = world.add_client("shop", json!({})).await;
    assert!(world.browser().open(&other.authorize(&[])).await.texts(".client-logo").is_empty());
}

#[tokio::test]
async fn a_link_that_is_no_web_address_and_a_missing_file_are_named_at_start() {
    for (name, value) in [
        ("SUPPORT_URL", "javascript:alert(1)"),
        ("TERMS_URL", "terms"),
        ("STYLESHEET_FILE", "/nowhere.css"),
        ("CLIENT_LOGOS_DIR", "/nowhere"),
    ] {
        World::unstarted(&[(name, value)]).await.run(&["serve"]).await.fails_with(name);
    }
}
