//! An operator's own words, from `ANTEROOM_LANGUAGES_DIR`.

use std::path::Path;

use crate::support::*;

async fn world_with(name: &str, messages: &str) -> World {
    let mut world = World::unstarted(&[]).await;
    let beside = world.file("anchor", "");
    let folder = Path::new(&beside).with_file_name("languages");
    std::fs::create_dir(&folder).unwrap();
    std::fs::write(folder.join(name), messages).unwrap();
    world.set("LANGUAGES_DIR", folder.to_str().unwrap());
    world
}

#[tokio::test]
async fn a_reworded_message_replaces_ours_and_stays_text() {
    let mut world = world_with("en.ftl", "continue = On to <b>{ $service }</b>\n").await;
    world.start().await;
    let page = world.browser().open("/signup").await;
    assert_eq!(page.texts("main button"), ["On to <b>Anteroom</b>"]);
    page.shows(200, "Email");
}

#[tokio::test]
async fn an_added_language_is_offered_and_says_in_english_what_it_lacks() {
    let mut world = world_with("he.ftl", "language-name = עברית\ncontinue = המשך\n").await;
    world.spawn().await;
    let page = world.browser().with_header("accept-language", "he-IL").open("/signup").await;
    assert_eq!(page.attributes("html", "dir"), ["rtl"]);
    page.shows(200, "המשך").shows(200, "Email");
    assert!(page.texts(".languages button").contains(&"עברית".to_owned()));
    assert!(world.log().contains("this language lacks messages"));
}

#[tokio::test]
async fn a_mistake_is_named_at_start() {
    for (name, messages, named) in [
        ("en.ftl", "continue = Go\ncontinu = Go\n", "continu"),
        ("en.ftl", "continue = Go\nback = { oops\n", "line 2"),
        ("de.ftl", "continue-to = Weiter zu { $application }\n", "$application"),
        ("nl.ftl", "continue = Verder\n", "language-name"),
        ("not a tag.ftl", "continue = Go\n", "not a tag"),
    ] {
        let world = world_with(name, messages).await;
        world.run(&["serve"]).await.fails_with(name).fails_with(named);
    }
    let mut world = World::unstarted(&[]).await;
    world.set("DEFAULT_LANGUAGE", "tlh");
    world.run(&["serve"]).await.fails_with("ANTEROOM_DEFAULT_LANGUAGE");
}
