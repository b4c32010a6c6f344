//! An organization's first page: its name, its policy, and the ways out of it.

use askama::Template;

use super::firm::{Firm, SETTINGS, settled};
use crate::{
    domain::{
        account::{Level, Refusal},
        organization::{Deed, Policy},
    },
    flows::{admin::AdminOutcome, organization::lifecycle},
    http::{
        pages::layout::{frame::Frame, page::Page},
        reply::Reply,
    },
};

#[derive(Template)]
#[template(path = "organization/settings.html")]
struct Settings<'a> {
    frame: Frame<'a>,
    firm: Firm,
    /// As the form shows it.
    policy: Policy,
}

impl Settings<'_> {
    fn levels(&self) -> Vec<Level> {
        let has_passkeys = self.frame.offers_passkeys() || self.policy.min_acr == Level::Phr;
        [Level::Pwd, Level::Mfa].into_iter().chain(has_passkeys.then_some(Level::Phr)).collect()
    }

    fn own_roles(&self) -> String {
        self.frame
            .roles(self.firm.mandate.membership().map(|own| own.roles.names()).unwrap_or_default())
    }
}

pub async fn show(page: Page) -> Reply {
    render(&page, None).await
}

async fn render(page: &Page, refusal: Option<&Refusal>) -> Reply {
    page.in_firm((SETTINGS, SETTINGS), refusal, async |frame, firm| {
        let policy =
            typed_policy(page, "min_acr", "bar_agents").unwrap_or(firm.organization().policy);
        page.render(&Settings { frame, firm, policy }, refusal)
    })
    .await
}

fn typed_policy(page: &Page, level: &str, bars_agents: &str) -> Option<Policy> {
    let typed = page.typed.as_ref()?;
    Some(Policy {
        min_acr: typed.text(level).parse().ok()?,
        bars_agents: typed.text(bars_agents) == "true",
    })
}

async fn report(page: &Page, outcome: AdminOutcome<()>) -> Reply {
    match settled(outcome)? {
        Ok(()) => page.done(SETTINGS, "saved"),
        Err(refusal) => render(page, Some(&refusal)).await,
    }
}

pub async fn rename(page: Page) -> Reply {
    report(
        &page,
        lifecycle::rename(page.app(), page.by(), page.slug(), page.params.text("name")).await,
    )
    .await
}

pub async fn set_policy(page: Page) -> Reply {
    let Some(policy) = typed_policy(&page, "min_acr", "bar_agents") else {
        return render(&page, Some(&Refusal::PageOutdated)).await;
    };
    let seen = typed_policy(&page, "seen_min_acr", "seen_bar_agents");
    report(&page, lifecycle::set_policy(page.app(), page.by(), page.slug(), policy, seen).await)
        .await
}
