//! The overview, and `doctor`'s findings.

use std::sync::Arc;

use askama::Template;
use serde::{Deserialize, Serialize};

use super::{Answer, Console};
use crate::{
    domain::admin::Action,
    flows::{
        admin::system::doctor::{Finding, Health},
        console,
        console::{
            overview,
            overview::{MAX_STUCK_MAIL, Overview, Series},
        },
        receipts,
        receipts::Reader,
    },
    http::pages::layout::frame::Frame,
};

/// Of the tallest bar, in the chart's own units.
const HEIGHT: i64 = 80;

struct Bar {
    day: String,
    count: i64,
    x: usize,
    y: i64,
    height: i64,
}

struct Chart {
    title: &'static str,
    class: &'static str,
    total: i64,
    most: i64,
    bars: Vec<Bar>,
}

#[derive(Template)]
#[template(path = "console/overview.html")]
struct OverviewPage<'a> {
    frame: Frame<'a>,
    console: &'a Console,
    charts: [Chart; 3],
    overview: &'a Overview,
}

#[derive(Template)]
#[template(path = "console/doctor.html")]
struct DoctorPage<'a> {
    frame: Frame<'a>,
    console: &'a Console,
    findings: Vec<KeptFinding>,
}

/// A `Finding` that can be read back.
#[derive(Serialize, Deserialize)]
struct KeptFinding {
    health: Health,
    line: String,
    fix: Option<String>,
}

impl KeptFinding {
    fn of(finding: &Finding) -> Self {
        Self {
            health: finding.health,
            line: finding.in_a_line(),
            fix: finding.fix.map(str::to_owned),
        }
    }

    fn in_a_line(&self) -> &str {
        &self.line
    }
}

impl Chart {
    fn of(title: &'static str, class: &'static str, series: &Series) -> Self {
        let counts = || series.iter().map(|(_, count)| *count);
        let most = counts().max().unwrap_or(0);
        let bars = series.iter().enumerate().map(|(at, &(day, count))| {
            // A day with any at all must not look like a day with none.
            let height = (count * HEIGHT / most.max(1)).max(if count > 0 { 4 } else { 1 });
            Bar {
                day: day.utc().format("%-d %b").to_string(),
                count,
                x: at * 10,
                y: HEIGHT - height,
                height,
            }
        });
        Self { title, class, total: counts().sum(), most, bars: bars.collect() }
    }
}

impl OverviewPage<'_> {
    fn may_have_more_stuck_mail(&self) -> bool {
        self.overview.stuck_mail.len() == MAX_STUCK_MAIL
    }

    /// "1,234,567".
    fn grouped(&self, count: &i64) -> String {
        let digits = count.to_string();
        let groups: Vec<_> =
            digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
        groups.join(",")
    }

    /// Rounded down, so that 100% means everybody.
    fn percent(&self, part: &i64, whole: &i64) -> i64 {
        part * 100 / whole.max(&1)
    }
}

pub async fn show(console: Arc<Console>) -> Answer {
    let overview = overview::load(console.app(), console.caller.now).await?;
    let charts = [
        Chart::of("Sign-ins", "", &overview.sign_ins),
        Chart::of("Failures", "bad", &overview.failures),
        Chart::of("Sign-ups", "", &overview.sign_ups),
    ];
    console.show(&OverviewPage {
        frame: console.frame(),
        console: &console,
        charts,
        overview: &overview,
    })
}

pub async fn run_doctor(console: Arc<Console>) -> Answer {
    let findings =
        console::run_doctor(console.app(), &console.caller, &console.page.site.clock).await?;
    let findings = Vec::from_iter(findings.iter().map(KeptFinding::of));
    let receipt =
        receipts::keep(console.app(), &console.page.visit, Reader::Session, findings).await?;
    Ok(console.page.go_to(&console.link_with("/doctor/findings", &[("page", receipt.expose())])))
}

pub async fn show_findings(console: Arc<Console>) -> Answer {
    let (visit, receipt) = (&console.page.visit, console.param("page"));
    match receipts::fetch(console.app(), visit, Reader::Session, receipt).await? {
        Some(findings) => {
            console.show(&DoctorPage { frame: console.frame(), console: &console, findings })
        }
        None => Ok(console.page.go_to(&console.link_with("", &[]))),
    }
}
