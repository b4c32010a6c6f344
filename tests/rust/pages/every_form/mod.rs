//! Every form does what it said, or says that it did not: twice, late, and from a stale tab.
//!
//! The forms are read from the routers' source, so a new one fails here until it has a case.

mod account;
mod console;
mod organization;
mod person;
mod sign_in;

use person::Person;

use crate::support::*;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Meanwhile {
    /// The form is sent at once, which must work, and then again.
    Nothing,
    Late(u64),
    LoggedOut,
    SomeoneElseSignedIn,
}

/// What a button promises.
enum Effect {
    Event(&'static str),
    MailTo(String),
    /// A row, as `table WHERE …`.
    Holds(String),
    Lacks(String),
    /// One of these is in the answer, or in the address that it leads to.
    Leads(&'static [&'static str]),
}

/// A form on an open page, filled in.
struct Case {
    person: Person,
    page: Reply,
    fields: Vec<(&'static str, String)>,
    effect: Effect,
}

struct Stage {
    world: World,
    providers: Providers,
    endpoint: Stub,
    dns: Dns,
}

type Settings = &'static [(&'static str, &'static str)];

/// A form is on the first stage whose word it holds. The settings would change the other forms.
const STAGES: &[(&str, Settings)] = &[
    ("waitlist", &[("SIGNUP", "waitlist")]),
    ("terms", &TERMS),
    ("organization", &[FIRMS]),
    ("", &[]),
];

/// Each is an address, and after a space the value that tells one of its buttons from another.
fn forms() -> Vec<String> {
    let pages = concat!(
        include_str!("../../../../src/http/pages/mod.rs"),
        include_str!("../../../../src/http/pages/account/mod.rs")
    );
    let quoted = |route: &str| route.split('"').nth(1).unwrap().to_owned();
    let is_for_script = |path: &String| path.ends_with("/options") || path == "/password/check";
    let pages = pages.split(".at(").filter(|route| route.contains("post(site.page("));
    let pages = pages.map(quoted).filter(|path| !is_for_script(path) && path != "/login/choice");
    let console = include_str!("../../../../src/http/pages/console/mod.rs").lines();
    let console = console.filter(|line| line.contains(".form(") || line.contains(".button("));
    let quick = anteroom::testing::QUICK_ACTIONS.iter().map(|quick| quick.path.to_owned());
    let console = console.map(quoted).chain(quick).chain(["/enrol".to_owned()]);
    let others = sign_in::FURTHER_FORMS.map(str::to_owned);
    let all = pages
        .chain(others)
        .chain(organization::forms())
        .chain(console.map(|path| format!("/admin/console{path}")));
    // Google's own addresses have the handlers of any other provider's.
    all.filter(|path| !path.contains("/google"))
        .map(|path| path.replace(":provider", "github"))
        .collect()
}

fn says_it_did_not(answer: &Reply) -> bool {
    let is_refusal =
        answer.status >= 400 && !answer.texts("[role=alert]:not([hidden]), .emblem.bad").is_empty();
    let is_dead_end =
        answer.texts(".emblem.bad + h1").iter().any(|heading| heading.contains("is closed"));
    let is_for_script = answer.status >= 400 && answer.body.starts_with(r#"{"error":"#);
    let app_is_told = answer.header("location").is_some_and(|to| to.contains("answer%20in%20time"));
    is_refusal
        || app_is_told
        || is_dead_end
        || is_for_script
        || !answer.texts("[data-not-done]").is_empty()
}

impl Stage {
    async fn set(own: Settings) -> Self {
        let limits = [
            "SIGNIN_PER_IP",
            "SIGNUP_PER_IP",
            "RESET_PER_IP",
            "STARTS_PER_IP",
            "REGISTRATIONS_PER_IP",
        ]
        .map(|name| format!("LIMIT_{name}"));
        let mut settings = Vec::from_iter(limits.iter().map(|name| (name.as_str(), "100000/1h")));

        let dns = Dns::start().await;
        settings.extend([
            ("DNS_SERVER", dns.address.as_str()),
            ("KEY_ROTATION", "off"),
            ("DYNAMIC_CLIENTS", "on"),
        ]);
        settings.extend(own);
        let (world, providers) = Providers::world(&settings).await;
        world
            .admin("PATCH /clients/bank", json!({ "api_scopes": ["read"], "device_grant": true }))
            .await
            .ok();
        world.add_resource(LEDGER).await;
        world.add_user(BOB).await;
        world.database.execute(&format!("UPDATE users SET {TERMS_ACCEPTED}")).await;
        Self { world, providers, dns, endpoint: Stub::answering(204).await }
    }

    async fn arrange(&self, form: &str) -> Case {
        match form.strip_prefix("/admin/console") {
            Some(path) => Box::pin(self.in_console(path)).await,
            None if form.contains("organization") => Box::pin(self.in_organization(form)).await,
            None if form.starts_with("/account") && !form.contains(' ') => {
                Box::pin(self.in_account(form)).await
            }
            None => Box::pin(self.at_sign_in(form)).await,
        }
    }

    /// The answer, and whether the button has done what it said.
    async fn press(&self, form: &str, case: &Case, page: &Reply) -> (Reply, bool) {
        let count = async |rows: &str| self.world.database.count(rows).await;
        let events = async || match case.effect {
            Effect::Event(kind) => count(&format!("events WHERE kind = '{kind}'")).await,
            _ => 0,
        };
        let (before, _) = (events().await, self.world.settled_mail().await);
        let answer = case.person.send(&self.world, form, page, &case.fields).await;
        assert!(answer.status < 500, "{form}");
        let is_done = match &case.effect {
            Effect::Event(_) => events().await > before,
            Effect::MailTo(to) => self.world.settled_mail().await.iter().any(|mail| mail.to == *to),
            Effect::Holds(rows) => count(rows).await > 0,
            Effect::Lacks(rows) => count(rows).await == 0,
            Effect::Leads(signs) => {
                let all = format!("{:?} {}", answer.header("location"), answer.body);
                signs.iter().any(|sign| all.contains(sign))
            }
        };
        (answer, is_done)
    }

    async fn judge(&self, form: &str, case: &Case, meanwhile: Meanwhile) -> Result<(), String> {
        let broken = |what: &str, page: &Reply| {
            Err(format!(
                "{form} {what}: {} {:?} {:.300}",
                page.status,
                page.header("location"),
                page.text()
            ))
        };
        // It would call the issuer's name, so it is sent only when it must be refused. The browser
        // tests, whose issuer is loopback, press it.
        let calls_out = form == "/admin/console/doctor";
        if calls_out && matches!(meanwhile, Meanwhile::Nothing | Meanwhile::Late(..DAY)) {
            return Ok(());
        }
        if meanwhile == Meanwhile::Nothing {
            let (answer, is_done) = self.press(form, case, &case.page).await;
            if !is_done || says_it_did_not(&answer) {
                return broken("does not work at once", &answer);
            }
        }
        let (answer, is_done) = self.press(form, case, &case.page).await;
        // The first of two presses has brought about the same state.
        let is_same_state = meanwhile == Meanwhile::Nothing
            && matches!(case.effect, Effect::Holds(_) | Effect::Lacks(_));
        match (is_done, says_it_did_not(&answer)) {
            (false, false) => return broken("did nothing, and does not say so", &answer),
            (true, true) if !is_same_state => {
                return broken("did it, and says that it did not", &answer);
            }
            _ => {}
        }
        if !answer.text().contains("you’ll come back to it")
            || matches!(meanwhile, Meanwhile::Nothing | Meanwhile::SomeoneElseSignedIn)
        {
            return Ok(());
        }
        let back = case.person.prove(&self.world, answer).await;
        let is_lost = |(name, value): &(&str, String)| {
            !name.starts_with("password") && *name != "code" && !back.body.contains(value)
        };
        if !says_it_did_not(&back) || case.fields.iter().any(is_lost) {
            return broken("does not come back with what was typed", &back);
        }
        if calls_out {
            return Ok(());
        }
        // After a month the thing itself may be gone, and its button with it.
        if Person::form_on(&back, form).is_some() {
            let (answer, is_done) = self.press(form, case, &back).await;
            if !is_done && !says_it_did_not(&answer) {
                return broken("does nothing after its proof", &answer);
            }
        } else if !matches!(meanwhile, Meanwhile::Late(DAY..))
            && !back.text().contains("Secure the account")
        {
            return broken("comes back to a page without it", &back);
        }
        Ok(())
    }
}

async fn faults(meanwhile: Meanwhile) -> Vec<String> {
    let (mut left, mut faults) = (forms(), Vec::new());
    for (word, settings) in STAGES {
        let forms = left.extract_if(.., |form| form.contains(word)).collect();
        faults.extend(faults_on(Stage::set(settings).await, forms, meanwhile).await);
    }
    faults
}

async fn faults_on(stage: Stage, forms: Vec<String>, meanwhile: Meanwhile) -> Vec<String> {
    let mut cases = Vec::new();
    for form in forms {
        let case = stage.arrange(&form).await;
        assert!(
            Person::form_on(&case.page, &form).is_some(),
            "{form} is not on: {}",
            case.page.text()
        );
        cases.push((form, case));
    }
    if let Meanwhile::Late(seconds) = meanwhile {
        stage.world.wait(seconds);
    }
    let mut faults = Vec::new();
    for (form, case) in &cases {
        let browser = &case.person.browser;
        if matches!(meanwhile, Meanwhile::LoggedOut | Meanwhile::SomeoneElseSignedIn) {
            browser.post("/logout", &[]).await;
        }
        if meanwhile == Meanwhile::SomeoneElseSignedIn {
            browser.try_password(BOB, PASSWORD).await.shows(200, "Your account");
        }
        let ruling = stage.judge(form, case, meanwhile).await;
        faults.extend(ruling.err().map(|fault| format!("{meanwhile:?}: {fault}")));
    }
    faults
}

#[test]
fn every_form_does_what_it_said_or_says_that_it_did_not() {
    use Meanwhile::*;
    assert!(forms().len() > 80);
    let play = |meanwhile| {
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
        runtime.block_on(Box::pin(faults(meanwhile)))
    };
    // Past a fresh proof and an app's patience, and then past the session and everything stored.
    let all = [Nothing, Late(16 * MINUTE), Late(31 * DAY), LoggedOut, SomeoneElseSignedIn];
    let faults = std::thread::scope(|scope| {
        all.map(|meanwhile| scope.spawn(move || play(meanwhile)))
            .map(|thread| thread.join().unwrap())
    });
    assert!(faults.concat().is_empty(), "{}", faults.concat().join("\n"));
}
