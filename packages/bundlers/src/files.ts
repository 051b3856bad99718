// Which files the plugins compile.

export const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;

export const COMPONENT = /\.(?:vue|svelte)$/;

/** Installed packages come compiled. A linked one is known by its real path, and so is not left out. */
export const INSTALLED = /[\\/]node_modules[\\/]/;
