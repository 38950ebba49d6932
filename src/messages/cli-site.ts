import { catalogue } from './catalogue.ts';

export const siteMessages = catalogue(
  {
    serveCommand: 'serve the app on this computer only (the default command)',
    portOption: (port: number) => `0 for any free port; default: ${port}, or the next free one`,
    buildCommand: 'write the app, with the --ig packages, as a static site',
    outOption: 'a new or empty folder, or one that this command wrote',
    notBuilt: 'The app is not built. Run: npm run build',
    serving: (address: string) => `Calque is at ${address} (Ctrl+C to stop)`,
    withPackages: (packages: string) => `Packages: ${packages}`,
    portTaken: (port: number) => `Port ${port} is taken or not allowed. Choose another with --port.`,
    otherPort: (port: number) =>
      `Port ${port} is taken. Browsers keep drafts and packages per port, so those saved there will not show here.`,
    notOurs:
      'This is not an empty folder or a site that calque build wrote, so it is left alone. Choose another --out.',
    built: (folder: string) => `The site is in ${folder}. Any static web server can host it, under any path.`,
  },
  {
    serveCommand: 'servir l’application sur cet ordinateur seulement (commande par défaut)',
    portOption: (port) => `0 pour un port libre quelconque ; par défaut : ${port}, ou le prochain port libre`,
    buildCommand: 'écrire l’application, avec les paquets --ig, sous forme de site statique',
    outOption: 'un dossier nouveau ou vide, ou un dossier écrit par cette commande',
    notBuilt: 'L’application n’est pas compilée. Lancez : npm run build',
    serving: (address) => `Calque est à l’adresse ${address} (Ctrl+C pour arrêter)`,
    withPackages: (packages) => `Paquets : ${packages}`,
    portTaken: (port) => `Le port ${port} est occupé ou interdit. Choisissez-en un autre avec --port.`,
    otherPort: (port) =>
      `Le port ${port} est occupé. Les navigateurs gardent brouillons et paquets par port : ceux qui y sont enregistrés n’apparaîtront pas ici.`,
    notOurs:
      'Ce n’est ni un dossier vide ni un site écrit par calque build : il reste intact. Choisissez un autre --out.',
    built: (folder) =>
      `Le site est dans ${folder}. Tout serveur web statique peut l’héberger, sous n’importe quel chemin.`,
  },
);
