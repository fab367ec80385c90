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
body{max-width:83rem;margin:0 auto;padding:1rem 2rem 4rem;overflow-wrap:anywhere}
h1,h2{font-family:var(--serif);font-weight:600;line-height:1.2}
h1{font-size:1.65rem;margin:.4rem 0}
h2{font-size:1.4rem;margin:3.2rem 0 .6rem}
h3{font-size:1rem;font-weight:600;margin:2rem 0 .5rem}
p{margin:.5rem 0}
a{color:var(--link);text-decoration:none}
a:hover,a:focus-visible,dd a{text-decoration:underline}
sub,sup{line-height:0;font-size:.78em}
code,.id{font-family:var(--mono);font-size:.92em}
.muted,.subject,.aside,.key,dt{color:var(--muted);font-weight:400}
.aside{font-size:.87rem}
.subject,.key{font-size:.8rem}
.lede,.statement{font:1rem/1.5 var(--serif)}
/* Letters come from the text's own font, so that no font for mathematics is needed. */
math{font-family:inherit}
mi{text-transform:none;font-style:italic}
mi[mathvariant]{font-style:normal}
pre{font:.8rem/1.45 var(--mono);background:var(--wash);margin:0;padding:.6rem .8rem;
border-radius:4px;white-space:pre-wrap}
section>.aside,.statement,dd,figcaption,section .key,.unchecked,.repair{max-width:52rem}
.badge{color:var(--tone);background:color-mix(in srgb,var(--tone) 11%,var(--paper));
font:500 .8rem/1.5 var(--sans);padding:.05rem .45rem;border-radius:3px;white-space:nowrap}
.scroll{overflow-x:auto;max-width:100%}

.results{width:100%;margin-top:.7rem;font-size:.8rem;line-height:1.35;table-layout:fixed}
.results tbody tr{border-top:1px solid var(--rule)}
.results thead tr,.results tbody{border-bottom:1px solid var(--ink)}
.results tbody tr>*{padding-block:.36rem}
.results tbody th{font:600 .9rem/1.35 var(--serif);white-space:nowrap}
.results .says{font:.88rem/1.35 var(--serif)}
.results .closest{color:var(--muted)}
.results thead th:nth-child(1){width:6.6rem}
.results thead th:nth-child(3){width:6.6rem}
.results thead th:nth-child(4){width:20%}
.results thead th:nth-child(5){width:24%}
.ours{font:.88rem/1.35 var(--serif)}
.found a:not(.muted){color:var(--ink);display:block;padding-left:1.7rem;text-indent:-1.7rem}
.found div+div{margin-top:.15rem}
.found div+div .muted{padding-left:1.7rem}
p.found{font-size:.87rem;margin:.2rem 0}
span.mark{display:inline-block;width:1.35rem;text-indent:0;text-align:center;border-radius:3px;
font-size:.75rem;font-weight:600;color:var(--tone);
background:color-mix(in srgb,var(--tone) 14%,var(--paper))}
nav{display:flex;flex-wrap:wrap;gap:.3rem 1.2rem;margin-top:1rem;font-size:.87rem}

dl{display:grid;grid-template-columns:9.5rem minmax(0,1fr);gap:.45rem 1rem;margin:.7rem 0;
font-size:.93rem}
dd{margin:0}
.finding{border-left:3px solid var(--tone);padding-left:1.1rem;margin:1.6rem 0}
.finding h3{margin:0}
h3 .muted,.minor summary .muted{font-size:.87rem;margin-left:.5rem}
.finding>dl{margin-bottom:0}
.witness>summary{display:grid;grid-template-columns:9.5rem minmax(0,1fr);gap:1rem;
font-size:.93rem;padding:.45rem 0 0}
.witness>summary>:first-child{color:var(--link)}
.witness>summary>:first-child::after{content:" ▸"}
.witness[open]>summary>:first-child::after{content:" ▾"}
.witness[open]>summary>:last-child{display:none}
.minor{border-top:1px solid var(--rule);font-size:.93rem}
.minor>dl{margin:.3rem 0 1.2rem 1rem}
.repair{display:block;margin-left:1rem}
.unchecked{padding-left:1.1rem;font-size:.93rem}
.unchecked li{margin:.6rem 0}
strong{font-weight:600}

table{border-collapse:collapse;font-size:.9rem;font-variant-numeric:tabular-nums}
th,td{text-align:left;vertical-align:baseline;font-weight:400;padding:.45rem 1rem 0 0;
overflow-wrap:break-word}
tr>:last-child{padding-right:0}
thead th{color:var(--muted);font-size:.8rem;padding-bottom:.3rem}
.number{text-align:right}
td.number{white-space:nowrap}
.data td{border-top:1px solid var(--rule)}
.data{font-size:.85rem}
.data td{padding-block:.25rem}

.result{margin:2.4rem 0}
.result>h3{font:600 1.15rem/1.3 var(--serif);margin:0}
.result>h3 .badge{vertical-align:.12em;margin-left:.4rem}
.result>details:first-of-type{margin-top:.8rem}
.beside{display:grid;grid-template-columns:minmax(0,1fr) minmax(0,2fr);gap:0 2.5rem}
.beside figure{margin:.5rem 0}
.claim,.series{border-top:1px solid var(--rule)}
summary{cursor:pointer;padding:.45rem 0}
:is(.claim,.series)>summary{font-size:.87rem;display:flow-root}
:is(.claim,.series,.minor)>summary:hover{background:var(--wash)}
summary>.badge{display:inline-block;min-width:5.4rem;margin-right:.3rem}
summary .id{font-weight:600;color:var(--link)}
.counts{float:right;color:var(--muted);font-size:.8rem}
.scope{display:block;clear:both;color:var(--muted);font-size:.8rem;margin-left:6rem}
:is(.claim,.series)>div{padding:0 0 1.2rem 6rem;scroll-margin-top:5rem}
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
.chart{max-width:100%;height:auto}
.chart{width:30rem}
.map{max-width:max(100%,56rem);height:auto}
.map rect{stroke:var(--tone);fill:color-mix(in srgb,var(--tone) 9%,var(--paper))}
.map .slip rect,.map .refuted rect{stroke-width:2.4}
.map .open rect{stroke-dasharray:4 3}
.map text{font-size:11px}
.map .place{fill:var(--tone);font-size:10px;font-weight:600}

@media screen and (max-width:1000px){
.results,.results tbody{display:block}
.results thead,.results td:empty{display:none}
.results tbody tr{display:grid;grid-template-columns:minmax(0,1fr) auto;gap:.2rem 1rem;padding:.6rem 0}
.results tbody tr>*{padding:0;grid-column:1/-1}
.results tbody th{grid-area:1/1/2/2}
.results tbody tr>.status{grid-area:1/2}
.beside{display:block}}

@media screen and (max-width:720px){
body{padding:1rem 1rem 3rem}
h1{font-size:1.35rem}
.lede,.statement{font-size:.93rem}
.exhibits{grid-template-columns:minmax(0,1fr)}
dl,.witness>summary,.witness>summary>*,h3 .muted{display:block}
h3 .muted{margin:0}
dt{margin-top:.6rem;font-size:.8rem}
.finding{padding-left:.7rem}
.counts{float:none;display:block}
.scope{margin:0}
:is(.claim,.series)>div{padding-left:0}}

@page{margin:15mm}
@media print{
html{font-size:8.5pt;print-color-adjust:exact;-webkit-print-color-adjust:exact}
body{max-width:none;padding:0}
nav,#map,.more:not([open]){display:none}
h2{margin-top:1.8rem}
summary{list-style:none}
.witness>summary>:first-child::after{content:none}
:is(.witness,.minor)::details-content{content-visibility:visible}
:is(.witness,.minor) .key,.witness>summary{display:none}
h2,h3,thead,section>.aside,.statement,p.found{break-after:avoid}
figure,tr,.finding>dl,summary,dd,li{break-inside:avoid}
.scroll{overflow:visible}
.strategy{zoom:.75}
.strategies>div{min-width:110px}
.scroll svg{max-width:100%;height:auto}}
)css";

}  // namespace

std::string_view page_style() { return kStyle; }

}  // namespace mbt::report
