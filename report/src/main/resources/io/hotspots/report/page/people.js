
/* The table of people: searching, filtering and sorting. */
const People = (() => {
  'use strict';
  const section = document.getElementById('people');
  if (!section) return null;
  /* The style sheet hides the rows after so many, until all are asked for. */
  const AT_FIRST = 100;
  const body = section.querySelector('tbody'), rows = [...body.rows];
  const headings = [...section.querySelectorAll('thead th:has(button)')];
  const filters = [...section.querySelectorAll('#filters button')];
  const [search, aligned, count, all] = ['search', 'aligned', 'count', 'all'].map(id => document.getElementById(id));
  const name = row => row.cells[0].textContent;
  const collator = new Intl.Collator('en', {numeric: true});
  const choice = {text: '', group: '', column: -1, reversed: false, all: false, aligned: false};

  function compare(one, other) {
    const sign = choice.reversed ? -1 : 1;
    if (choice.column === 0) return sign * collator.compare(name(one), name(other));
    const [a, b] = [one, other].map(row => row.cells[choice.column].dataset.order);
    return a && b ? sign * (b - a) : !a - !b;
  }

  function choose(change) {
    Object.assign(choice, change);
    const text = choice.text.trim().toLowerCase();
    const found = rows.filter(row => name(row).toLowerCase().includes(text)
      && (!choice.group || row.dataset.groups.split(' ').includes(choice.group)));
    if (choice.column >= 0) found.sort(compare);
    if (found.length !== body.rows.length || found.some((row, i) => row !== body.rows[i])) body.replaceChildren(...found);
    section.classList.toggle('all', choice.all);
    section.classList.toggle('aligned', choice.aligned);
    search.value = choice.text;
    aligned.checked = choice.aligned;
    filters.forEach(button => button.ariaPressed = button.value === choice.group);
    /* Ids are sorted upwards at first, and everything else downwards. */
    headings.forEach((heading, i) =>
      heading.ariaSort = i !== choice.column ? null : (i === 0) === choice.reversed ? 'descending' : 'ascending');
    all.hidden = choice.all || found.length <= AT_FIRST;
    count.value = (found.length < rows.length ? found.length + ' of ' : '') + rows.length
      + (rows.length === 1 ? ' person.' : ' people.');
    all.textContent = 'Show the other ' + (found.length - AT_FIRST);
  }

  search.oninput = () => choose({text: search.value});
  search.addEventListener('keydown', event => event.key === 'Enter' && body.rows[0]?.querySelector('a').click());
  aligned.onchange = () => choose({aligned: aligned.checked});
  filters.forEach(button => button.onclick = () => choose({group: button.value}));
  headings.forEach((heading, column) =>
    heading.firstChild.onclick = () => choose({column, reversed: column === choice.column && !choice.reversed}));
  all.onclick = () => {
    choose({all: true});
    body.rows[AT_FIRST].querySelector('a').focus();
  };
  /* The place is kept in the history's entry, so that Back finds it even from another file. */
  body.onclick = event => event.target.closest('a')
    && history.replaceState({choice, row: event.target.closest('tr').id, scroll: scrollY}, '');
  choose({});

  /* Puts the keyboard's focus on a row, and widens the table's choice if that hides it. */
  function focus(id) {
    const row = rows.find(one => one.id === id);
    if (!row) return null;
    if (!row.isConnected) choose({text: '', group: ''});
    if (row.sectionRowIndex >= AT_FIRST) choose({all: true});
    row.querySelector('a').focus({preventScroll: true});
    return row;
  }

  return {choose, focus};
})();
