// The page's style sheet. Colour is kept for verdicts and data; the rest is type and thin rules.
#include "reports/html/parts.hpp"

namespace mbt::report {
namespace {

constexpr std::string_view kStyle = R"css(
:root{--link:#1f5fae;--proved:#1d559c;--holds:#17693f;--slip:#8f4d00;--refuted:#b3231c;
--serif:Charter,"Bitstream Charter","Iowan Old Style","Sitka Text",Cambria,Georgia,serif;
--sans:system-ui,-apple-system,"Segoe UI",Roboto,Helvetica,Arial,sans-serif;
--mono:ui-monospace,"SF Mono",Menlo,Consolas,"DejaVu Sans Mono",monospace}
@media screen and (prefers-color-scheme:dark){
:root{--link:#8dbcf5;--proved:#8dbcf5;--holds:#6fd19c;--slip:#f2b765;--refuted:#ff948a}}
.proved{--tone:var(--proved)}.holds{--tone:var(--holds)}.slip{--tone:var(--slip)}
.refuted{--tone:var(--refuted)}.open{--tone:var(--muted)}

*{box-sizing:border-box}
html{background:var(--paper);color:var(--ink);font:15px/1.5 var(--sans);
-webkit-text-size-adjust:100%}
body{max-width:68rem;margin:0 auto;padding:2rem 2rem 4rem;overflow-wrap:anywhere}
h1,h2{font-family:var(--serif);font-weight:600;line-height:1.2}
h1{font-size:1.7rem;margin:.7rem 0 .8rem}
h2{font-size:1.4rem;margin:3.2rem 0 .6rem}
h3{font-size:1rem;font-weight:600;margin:2rem 0 .5rem}
p{margin:.5rem 0}
a{color:var(--link);text-decoration:none}
a:hover,a:focus-visible,dd a{text-decoration:underline}
sub,sup{line-height:0;font-size:.78em}
code,.id{font-family:var(--mono);font-size:.92em}
.muted,.subject,.aside,.key,.gist,dt{color:var(--muted);font-weight:400}
.subject,.aside{font-size:.87rem}
.key{font-size:.8rem}
.lede,.statement{font:1.05rem/1.55 var(--serif)}
section>.aside,.statement,dd,figcaption,.key,.unchecked{max-width:52rem}
.badge{color:var(--tone);background:color-mix(in srgb,var(--tone) 11%,var(--paper));
font:500 .8rem/1.5 var(--sans);padding:.05rem .45rem;border-radius:3px;white-space:nowrap}
.scroll{overflow-x:auto;max-width:100%}

.glance{display:grid;grid-template-columns:minmax(0,1fr) minmax(0,2fr);gap:1rem 3rem;
margin-top:1.3rem;padding:1.1rem 0;border:solid var(--rule);border-width:1px 0}
.glance h2{font:600 .75rem/1.5 var(--sans);letter-spacing:.07em;text-transform:uppercase;
color:var(--muted);margin:0}
.glance p{margin:.7rem 0 .25rem;font-size:.9rem}
.glance p .muted{display:block;font-size:.82rem}
.glance ol{margin:0;padding-left:2rem;font-size:.9rem}
.glance li{margin-top:.6rem}
.gist{display:block;font-size:.85rem}
.tiles{display:flex;flex-wrap:wrap;gap:3px}
.tiles a{width:1.6rem;font-size:.85rem;line-height:1.6rem;text-align:center;border-radius:3px;
color:var(--tone);background:color-mix(in srgb,var(--tone) 14%,var(--paper))}
.tiles .slip{box-shadow:inset 0 0 0 1.5px var(--tone)}
.tiles .refuted{color:var(--paper);background:var(--tone)}
nav{display:flex;flex-wrap:wrap;gap:.3rem 1.4rem;margin-top:.8rem;font-size:.87rem}

dl{display:grid;grid-template-columns:9.5rem minmax(0,1fr);gap:.45rem 1rem;margin:.7rem 0;
font-size:.93rem}
dd{margin:0}
.finding{border-left:3px solid var(--tone);padding-left:1.1rem;margin:2rem 0}
.finding h3{margin:0}
.unchecked{padding-left:1.1rem;font-size:.93rem}
.unchecked li{margin:.6rem 0}
strong,.strong{font-weight:600}

table{border-collapse:collapse;font-size:.9rem;font-variant-numeric:tabular-nums}
th,td{text-align:left;vertical-align:baseline;font-weight:400;padding:.45rem 1rem 0 0;
overflow-wrap:break-word}
tr>:last-child{padding-right:0}
thead th{color:var(--muted);font-size:.8rem;padding-bottom:.3rem}
.number{text-align:right}
td.number{white-space:nowrap}
.rows{width:100%}
.rows tbody,.data td{border-top:1px solid var(--rule)}
.rows .scope{color:var(--muted);font-size:.82rem;padding:.1rem 0 .55rem;overflow-wrap:anywhere}
.verdicts{table-layout:fixed}
.verdicts thead th:first-child{width:41%}
.verdicts thead th:last-child{width:16%}
.limit{text-align:right}
.data{font-size:.85rem}
.data td{padding-block:.25rem}

.claim{border-top:1px solid var(--rule)}
summary{cursor:pointer;padding:.55rem 0}
summary .id{font-weight:600}
summary .badge{float:right;margin-left:.6rem}
.claim>div{padding:0 0 1.2rem 1.1rem;scroll-margin-top:3.5rem}
.more>summary{color:var(--link)}
details:has(:target)::details-content{content-visibility:visible}
.exhibits{display:grid;grid-template-columns:repeat(2,minmax(0,1fr));gap:0 2.5rem}
figure{margin:1rem 0}
figure.wide{grid-column:1/-1}
figcaption{font-size:.87rem;color:var(--muted);margin-bottom:.3rem}
figcaption strong{display:block;color:var(--ink);font-size:.93rem}
.strategies{display:flex;flex-wrap:wrap;gap:.4rem 24px}
.strategies>div{max-width:100%;min-width:min(100%,150px)}
.strategies p{font-size:.85rem;margin:0 0 .4rem;width:0;min-width:100%}

svg{display:block}
.chart,.sides{max-width:100%;height:auto}
.chart{width:30rem}
.map{max-width:max(100%,56rem);height:auto}
svg .edge{fill:none;stroke:var(--muted);stroke-width:1.1}
svg .dashed{stroke-dasharray:3 2.5}
.strategy g rect,.strategy g path{fill:var(--paper);stroke:var(--ink)}
.strategy .inside rect{fill:var(--rule)}
.strategy .coin path{stroke:var(--s1);stroke-width:1.4}
.strategy .coin text,.strategy .leaf text{font-size:10px}
.strategy .note{font-size:9px;fill:var(--muted)}
.strategy .leaf rect{stroke:var(--muted)}
.strategy .one rect{fill:var(--wash)}
.strategy .zero rect{fill:var(--ink);stroke:var(--ink)}
.strategy .zero text{fill:var(--paper)}
.map rect{stroke:var(--tone);fill:color-mix(in srgb,var(--tone) 9%,var(--paper))}
.map .slip rect,.map .refuted rect{stroke-width:2.4}
.map .open rect{stroke-dasharray:4 3}
.map text{font-size:11px}
.map .place{fill:var(--tone);font-size:10px;font-weight:600}

@media screen and (max-width:720px){
body{padding:1rem 1rem 3rem}
h1{font-size:1.4rem}
.lede,.statement{font-size:.97rem}
.glance,.exhibits{grid-template-columns:minmax(0,1fr)}
.glance p .muted{display:inline}
dl{display:block}
dt{margin-top:.6rem;font-size:.8rem}
.finding{padding-left:.7rem}
.claim>div{padding-left:0}
.rows,.rows tbody{display:block}
.rows thead,.rows td:empty{display:none}
.rows tr{display:flex;flex-wrap:wrap;align-items:baseline}
.rows th{flex:0 0 100%;padding-right:0;overflow-wrap:anywhere}
.rows td{padding:.15rem .8rem 0 0;font-size:.82rem;min-width:0}
.rows .scope{flex:0 0 100%}
.rows .limit{order:-1;padding:0;text-align:left}
.rows td[data-label]::before{content:attr(data-label) " ";color:var(--muted);font-weight:400}}

@page{margin:16mm}
@media print{
html{font-size:8.5pt;print-color-adjust:exact;-webkit-print-color-adjust:exact}
body{max-width:none;padding:0}
nav{display:none}
details::details-content{content-visibility:visible}
summary{list-style:none}
h2,h3,summary,thead,section>.aside,.statement{break-after:avoid}
figure,.rows tbody,.finding,.statement,dd,li{break-inside:avoid}
.scroll{overflow:visible}
.strategy,.sides{zoom:.75}
.strategies>div{min-width:110px}
.scroll svg{max-width:100%;height:auto}}
)css";

}  // namespace

std::string_view page_style() { return kStyle; }

}  // namespace mbt::report
