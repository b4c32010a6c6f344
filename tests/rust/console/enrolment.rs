//! Which factors open the console, and the secret that enrols one.

use super::*;

const ASKS: &str = "Enter your enrolment secret";

async fn give_role(world: &World, user: &str) -> Value {
    world.admin(&format!("PUT /operators/{user}"), json!({ "role": "admin" })).await.ok()
}

async fn enrol(browser: &Browser, page: &Reply, given: &Value) -> Reply {
    let secret = given["enrolment_secret"].as_str().unwrap();
    browser.submit(page, "Enrol this", &[("secret", secret)]).await
}

async fn at_console(world: &World, passkey: &Passkey) -> (Browser, Reply) {
    let browser = world.browser();
    let page = passkey.sign_in(&browser, &browser.open("/admin/console").await).await;
    (browser, page)
}

#[tokio::test]
async fn a_new_operator_does_not_fall_to_a_reset() {
    let world = World::new().await;
    let ada = world.add_user(ADA).await;
    let given = give_role(&world, &ada).await;
    assert_eq!(given["state"], "not_enrolled");
    let thief = world.browser();
    thief.choose_password(&world.reset_link(ADA).await, NEW_PASSWORD).await;
    Passkey::added_in(&world, &thief).await;
    let page = thief.open("/admin/console").await;
    let guess = json!({ "enrolment_secret": format!("ar_enrol_{}", base64url([7; 32])) });
    enrol(&thief, page.shows(200, ASKS), &guess).await.shows(400, "That secret is wrong");

    // Neither a further passkey nor giving the role again makes the first one count.
    Passkey::added_in(&world, &thief).await;
    assert!(give_role(&world, &ada).await["enrolment_secret"].is_string());
    thief.open("/admin/console").await.shows(200, ASKS);
    thief
        .post("/admin/console/keys/new", &[("name", "k"), ("expires", "never")])
        .await
        .shows(200, ASKS);
    assert_eq!(world.database.count("admin_keys").await, 1);
}

#[tokio::test]
async fn the_secret_enrols_the_passkey_that_was_shown_and_works_once() {
    let world = World::new().await;
    let (ada, browser, _) = world.ada().await;
    let given = world.run(&["operator", "add", ADA, "--role", "admin", "--json"]).await.json();
    assert!(!world.database.dump().await.contains(given["enrolment_secret"].as_str().unwrap()));
    let first = Passkey::added_in(&world, &browser).await;
    let second = Passkey::added_in(&world, &browser).await;

    let (own, page) = at_console(&world, &first).await;
    assert_eq!(heading(&enrol(&own, &page, &given).await), "Overview");
    assert_eq!(world.database.count("operators WHERE enrolment_digest IS NULL").await, 1);
    assert!(world.history(&ada).await.contains(&"operator.enrolled".to_owned()));
    let (other, page) = at_console(&world, &second).await;
    enrol(&other, page.shows(200, ASKS), &given).await.shows(400, "That secret is wrong");

    // One that is added with an enrolled one needs no secret.
    let third = Passkey::added_in(&world, &own).await;
    assert_eq!(heading(&at_console(&world, &third).await.1), "Overview");
    let again = give_role(&world, &ada).await;
    assert!(again["state"] == "active" && again["enrolment_secret"].is_null(), "{again}");
}

#[tokio::test]
async fn the_secret_is_one_users_expires_and_needs_a_fresh_passkey() {
    let world = World::new().await;
    let ((ada, browser, _), bob) = (world.ada().await, world.add_user(BOB).await);
    let (replaced, bobs) = (give_role(&world, &ada).await, give_role(&world, &bob).await);
    let expired = give_role(&world, &ada).await;
    let passkey = Passkey::added_in(&world, &browser).await;
    let page = browser.open("/admin/console").await;
    for wrong in [&replaced, &bobs] {
        enrol(&browser, &page, wrong).await.shows(400, "That secret is wrong");
    }
    world.wait(3 * DAY);
    let (browser, page) = at_console(&world, &passkey).await;
    enrol(&browser, &page, &expired).await.shows(400, "That secret is wrong");

    let given = give_role(&world, &ada).await;
    world.wait(6 * MINUTE);
    let asked = enrol(&browser, &page, &given).await;
    let asked = browser.open(&asked.shows(400, "took too long").link("Start again")).await;
    passkey.sign_in(&browser, asked.shows(200, "Use your passkey")).await.shows(200, ASKS);
    let secret = given["enrolment_secret"].as_str().unwrap();
    let elsewhere = [("secret", secret), ("back", "/admin/console.evil.test")];
    assert_eq!(heading(&browser.post("/admin/console/enrol", &elsewhere).await), "Overview");
}

#[tokio::test]
async fn the_first_passkey_mail_suspends_the_role_and_its_keys_until_an_admin_gives_it_again() {
    let world = World::new().await;
    let (admin, other) =
        (world.operator("admin").await, world.named_operator("other", "admin").await);
    let (email, key) = ("other@staff.example.com", other.make_key("theirs").await);
    let report = world.mail.take(email, "A passkey was added").await.link();
    let thief = world.browser();
    let page = thief.open(&report).await;
    thief.press(&page, &page.texts("main form button")[0]).await;
    thief.choose_password(&world.mail.take(email, "Reset your").await.link(), NEW_PASSWORD).await;
    let passkey = Passkey::added_in(&world, &thief).await;
    thief.open("/admin/console").await.shows(403, "Your role is suspended");
    assert_eq!(world.admin_as(&key, "GET /users", Value::Null).await.status, 401);
    admin.open("/operators").await.shows(200, "Suspended");
    admin.open("/keys").await.shows(200, "Paused");
    assert_eq!(
        world.run(&["user", "show", email, "--json"]).await.json()["console_state"],
        "suspended"
    );

    let shown = admin.post("/operators/set", &[("id", &other.id), ("role", "admin")]).await;
    let secret = shown.shows(200, "The enrolment secret").texts("#secret").concat();
    admin.look_at(&other.id).await.shows(200, "Not enrolled");
    let (browser, page) = at_console(&world, &passkey).await;
    let inside =
        enrol(&browser, page.shows(200, ASKS), &json!({ "enrolment_secret": secret })).await;
    assert_eq!(heading(&inside), "Overview");
    world.admin_as(&key, "GET /users", Value::Null).await.ok();
}

#[tokio::test]
async fn removing_a_role_clears_its_marks() {
    let world = World::new().await;
    let viewer = world.operator("viewer").await;
    assert_eq!(world.database.count("passkeys WHERE opens_console").await, 1);
    world.order(&format!("DELETE /operators/{}", viewer.id)).await;
    assert_eq!(world.database.count("passkeys WHERE opens_console").await, 0);
}

#[tokio::test]
async fn dev_leads_in_with_no_secret_to_type() {
    let (folder, port) = (tempfile::tempdir().unwrap(), free_port());
    let front = Front::new(&format!("http://localhost:{port}"));
    front.ports.lock().unwrap().push(port);
    let listen = ["dev", "--listen", &format!("127.0.0.1:{port}")];
    let server = Process::spawn(command(folder.path(), &Variables::new(), &listen));
    server.prints("Anteroom is running").await;
    let browser = Browser::new(&front);
    let sign_in = browser.open("/dev/console").await;
    browser.fill(&sign_in.link("Create an account"), "Continue", &[("email", ADA)]).await;
    let inbox = eventually("the mail", async || {
        Some(browser.open("/dev/mail").await).filter(|page| page.body.contains(ADA))
    })
    .await;
    let offer =
        browser.skip_offer(browser.set_up_account(&inbox.link("Open the link")).await).await;
    let page = browser.press(&offer, "Make me an admin").await;
    let mut passkey = Passkey::new();
    passkey.origin = front.issuer.to_string();
    assert_eq!(heading(&passkey.create(&browser, &page).await), "Overview");
}
