// The live calculator. One request is under way at a time, so a fast drag sends only its latest position.

const SETTLE_MS = 200;
const SLOW_PATIENCE_MS = 120000;

function render({ model, el }) {
  const description = model.get("_form");
  const { labels, slow } = description;
  const editsKey = `rclab:inputs:${description.id}`;
  let origin, figure = 0, busy = false, touched = false, outdated = false, queued = null, settling;

  const notice = element("div", { class: "rc-notice", role: "alert", hidden: true });
  const say = (html) => Object.assign(notice, { innerHTML: html ?? "", hidden: !html });
  const ask = connect(model, (silent) => {
    if (silent) busy = false;
    if (silent || notice.textContent === labels.silent) say(silent && labels.silent);
  });
  const form = new Form(description, edited);
  const summary = element("div", { class: "rc-summary", "aria-live": "polite" });
  const picture = element("div", { class: "rc-picture" });
  const working = element("div", { class: "rc-working" });
  const progress = element("progress", { hidden: true, "aria-label": labels.working });

  const extra = [["own", labels.own], ["restore", labels.restore]];
  const picker = select([...description.sources, ...extra], "", { "aria-label": labels.data, name: "source" });
  const [ownOption, restoreOption] = [...picker.options].slice(-2);
  ownOption.disabled = true;
  restoreOption.hidden = !storage.read(editsKey);
  picker.addEventListener("change", () => (picker.value === "restore" ? restore() : pick(picker.value)));
  const suggested = element("input", { type: "checkbox", onchange: () => pick(origin.source, suggested.checked) });
  const suggestion = element("label", { hidden: true }, suggested, " ", labels.suggested);

  const tabs = description.figures.map((html, index) =>
    button("", () => { figure = index; markTab(); solve(); }, { html }),
  );
  const markTab = () => tabs.forEach((tab, index) => tab.setAttribute("aria-pressed", index === figure));

  async function send(request, buffers) {
    if (busy) return void (queued = [request, buffers]);
    busy = touched = true;
    outdated = false;
    root.classList.add("rc-waiting");
    progress.hidden = !slow;
    if (slow && request.action === "solve") blank(element("div", {}, labels.working));
    const reply = await ask(request, buffers, slow ? SLOW_PATIENCE_MS : undefined);
    busy = false;
    progress.hidden = true;
    const next = queued;
    queued = null;
    // A file that is refused leaves the page as it was; anything else that fails leaves no result.
    if (reply.refused && request.action === "load") say(reply.refused);
    else if (!outdated) show(reply.refused ? { problems: [["", reply.refused]] } : reply, next?.[0].action !== "solve");
    if (next) send(...next);
    else root.classList.remove("rc-waiting");
  }

  function solve() {
    send({ action: "solve", values: form.values, figure, source: picker.value });
  }

  function pick(source, corrected = false) {
    say(null);
    send({ action: "pick", source, suggested: corrected });
  }

  function restore() {
    form.show(storage.read(editsKey));
    edited();
  }

  function edited() {
    touched = true;
    picker.value = "own";
    say(null);
    restoreOption.hidden = !storage.write(editsKey, form.values);
    if (!slow) return solve();
    // A result that is on its way belongs to the old data.
    outdated = true;
    queued = null;
    blank(element("div", {}, labels.changed));
  }

  function blank(...lines) {
    clearTimeout(settling);
    summary.replaceChildren(element("div", { class: "rc-refusal" }, ...lines));
    picture.replaceChildren();
    working.replaceChildren();
  }

  function show(state, takeValues = true) {
    if (state.values && takeValues) {
      origin = structuredClone({ values: state.values, source: state.source });
      form.show(structuredClone(state.values));
      picker.value = state.source;
      suggestion.hidden = !state.correctable;
      suggested.checked = !!state.suggested;
    }
    const lines = form.showProblems(state.problems ?? []);
    if (lines.length) return blank(element("b", {}, labels.noResult), ...lines);
    summary.innerHTML = state.summary;
    picture.innerHTML = state.figure;
    // The working is long to lay out, so it waits, dimmed, until the slider rests.
    working.classList.add("rc-stale");
    clearTimeout(settling);
    settling = setTimeout(() => {
      working.innerHTML = state.working;
      working.classList.remove("rc-stale");
    }, SETTLE_MS);
  }

  function reset() {
    if (origin.source !== "own") return pick(origin.source, suggested.checked);
    form.show(structuredClone(origin.values));
    solve();
  }

  async function fetchFile(request) {
    const reply = await ask(request, [], SLOW_PATIENCE_MS);
    say(reply.refused);
    if (!reply.refused) download(reply.name, reply.content);
  }

  const [studentBox, student] = personBox("student", labels.student);
  const [groupBox, group] = personBox("group", labels.group);
  const formats = reportButtons((format) => {
    report.open = false;
    fetchFile({ action: "report", format, student: student.value, group: group.value });
  });
  const reportForm = element("div", {}, studentBox, groupBox, element("div", { class: "rc-buttons" }, ...formats));
  const report = element("details", { class: "rc-menu" }, element("summary", {}, labels.report), reportForm);
  const load = (name, content) => { say(null); send({ action: "load", name }, [content]); };

  const root = element(
    "div",
    { class: "rclab rc-calculator", lang: description.lang, "data-calculation": description.id, "data-lm-suppress-shortcuts": "true" },
    element(
      "div",
      { class: "rc-stage" },
      element(
        "div",
        { class: "rc-bar" },
        element("b", { html: description.title }),
        progress,
        slow && button(labels.calculate, solve, { class: "rc-primary" }),
        suggestion,
        picker,
        button(labels.reset, reset),
        button(labels.save, () => fetchFile({ action: "save", values: form.values })),
        fileButton(labels.load, ".json,.toml", load, () => say(labels.tooLarge)),
        report,
      ),
      notice,
      summary,
      form.node,
      element("div", { class: "rc-drawing" }, tabs.length > 1 && element("div", { class: "rc-tabs" }, ...tabs), picture),
    ),
    working,
  );
  markTab();
  show(description.state);
  el.append(root);
  // After a reload, or in a second view, Python may have moved on from the state the widget was made with.
  ask({ action: "current" }, [], SLOW_PATIENCE_MS).then((state) => {
    if (touched || JSON.stringify(state.values) === JSON.stringify(form.values)) return;
    figure = state.figureIndex;
    markTab();
    show(state);
  });
}

export default { render };
