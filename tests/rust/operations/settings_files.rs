//! Settings as Windows tools and Docker hand them over.

use crate::support::*;

const FOREIGN_SECRET: &str = "ein Geheimnis für Tests, 32 Zeichen € oder mehr";

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

/// A database that only this secret opens, which is then no longer in the environment.
async fn sealed_with(secret: &str) -> World {
    let mut world = World::unstarted(&[("SECRET", secret)]).await;
    world.run(&["client", "list"]).await.ok();
    world.variables.remove("ANTEROOM_SECRET");
    world
}

#[tokio::test]
async fn a_settings_file_gives_the_same_secret_however_it_was_saved() {
    let mut world = sealed_with(FOREIGN_SECRET).await;
    world.variables.remove("ANTEROOM_ISSUER");
    let (secret, issuer) =
        (format!("ANTEROOM_SECRET='{FOREIGN_SECRET}'"), format!("ANTEROOM_ISSUER={ISSUER}"));
    let ending = |end: &str| format!("\u{feff}# Ours{end}{secret}{end}{end}{issuer}{end}");
    let appended =
        [format!("{secret}\n").into_bytes(), utf16(&format!("{issuer}\r\n"), u16::to_le_bytes)];
    for saved in [
        ending("\r\n").into_bytes(),
        ending("\r").into_bytes(),
        utf16(&ending("\r\n"), u16::to_le_bytes),
        utf16(&ending("\r"), u16::to_be_bytes),
    ] {
        world.file(".env", saved);
        world.run(&["client", "list"]).await.ok();
    }
    for unclear in [
        b"ANTEROOM_PRODUCT_NAME=B\xe4r\r\n".to_vec(),
        appended.concat(),
        utf16("ANTEROOM_PRODUCT_NAME=Łodź\r\n", u16::to_le_bytes),
    ] {
        world.file(".env", unclear);
        world.run(&["client", "list"]).await.fails_with("save it as UTF-8");
    }

    world.file(".env", issuer);
    let as_powershell = |text: &str| utf16(&format!("\u{feff}{text}\r\n"), u16::to_le_bytes);
    let secret = world.file("secret", as_powershell(FOREIGN_SECRET));
    let client =
        format!("[clients.shop]\r\nredirect_uris = ['{REDIRECT}']\r\nsecret_file = 'secret'");
    let clients = world.file("clients.toml", as_powershell(&client));
    world.set("SECRET_FILE", &secret);
    world.set("CLIENTS_FILE", &clients);
    world.run(&["client", "list"]).await.ok();
}

#[tokio::test]
async fn quotes_that_docker_leaves_are_named() {
    for (name, value) in [
        ("ISSUER", "\"https://id.example.test\""),
        ("MAIL_FROM", "'Example <accounts@example.test>'"),
        ("DATABASE_URL", "'sqlite://a.db'"),
        ("GOOGLE_CLIENT_ID_FILE", "'id'"),
        ("LOG", "'info'"),
    ] {
        let mut world = World::unstarted(&[]).await;
        world.set(name, value);
        world.run(&["serve"]).await.fails_with(&format!("the quotes around ANTEROOM_{name} are"));
    }
}

#[tokio::test]
async fn a_secret_keeps_its_quotes_and_a_change_of_them_is_named() {
    let quoted = format!("\"{SECRET}\"");
    let mut world = sealed_with(&quoted).await;
    world.set("SECRET", SECRET);
    world.run(&["client", "list"]).await.fails_with("put double quotes around it");
    world.set("SECRET", &quoted);
    world.spawn().await;
    let warning = "the quotes around ANTEROOM_SECRET are part of its value";
    assert!(world.log().contains(warning) && !world.log().contains(SECRET));
    assert!(world.doctor().await.contains(warning));

    let mut world = sealed_with(SECRET).await;
    world.set("SECRET", &quoted);
    world.run(&["serve"]).await.fails_with("remove the quotes around it");
}
