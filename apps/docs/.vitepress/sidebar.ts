/** The manual's pages, by section: the path of each, without `.md`, and its name in the sidebar. */
const SECTIONS: Record<string, Record<string, string>> = {
  Start: { tutorial: 'Tutorial' },
  'How to': {
    'how-to/form': 'Write the form',
    'how-to/rules': 'Set rules',
    'how-to/late-changes': 'Handle late changes',
    'how-to/choose-a-mechanism': 'Choose a mechanism',
    'how-to/verify-a-heuristic': 'Verify a heuristic',
  },
  Mechanisms: Object.fromEntries(
    [
      'auto',
      'search',
      'exact',
      'sd',
      'sd-pareto',
      'naive-ttc',
      'cttc',
      'cttcr',
      'swap',
      'double-matching',
      'local-search',
    ].map((name) => [`mechanisms/${name}`, name]),
  ),
  Explanation: {
    'explanation/model': 'The model',
    'explanation/promises': 'Promises',
    'explanation/paper': 'Departures from the paper',
    'explanation/exact': 'The exact models',
  },
  Reference: {
    'reference/cli': 'Command line',
    'reference/formats': 'File formats',
    'reference/forms': 'Form exports',
    'reference/api/index': 'API',
  },
  Project: { benchmarks: 'Benchmarks', architecture: 'Architecture' },
};

export const sidebarPages = Object.values(SECTIONS).flatMap((pages) =>
  Object.keys(pages).map((path) => `${path}.md`),
);

export const sidebar = Object.entries(SECTIONS).map(([section, pages]) => ({
  text: section,
  items: Object.entries(pages).map(([path, text]) => ({ text, link: `/${path.replace(/index$/, '')}` })),
}));
